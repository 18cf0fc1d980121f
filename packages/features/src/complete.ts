// The exports of `xamlet` through which markup or a binding can be set to work. Each is a binding of this module, so a
// bundler keeps every feature for a program that uses one of them, and none for a program that does not.

import './all/install.js';
import * as dom from '@xamlet/dom';
import * as templates from '@xamlet/templates';
import * as animation from './animation/storyboard.js';
import * as components from './components/user-control.js';
import * as content from './content/content-presenter.js';
import * as containers from './styles/container-settings.js';
import * as style from './styles/style.js';
import * as triggers from './styles/template-triggers.js';
import * as wpf from './wpf-properties/wpf-places.js';

export import clearBinding = dom.clearBinding;
export import getBinding = dom.getBinding;
export import getBindingExpression = dom.getBindingExpression;
export import isDataBound = dom.isDataBound;
export import setBinding = dom.setBinding;
export import DesignerProperties = templates.DesignerProperties;
export import DisplayMemberPathProperty = templates.DisplayMemberPathProperty;
export import ItemKeyProperty = templates.ItemKeyProperty;
export import ItemNameProperty = templates.ItemNameProperty;
export import ItemsSourceProperty = templates.ItemsSourceProperty;
export import ItemTemplateProperty = templates.ItemTemplateProperty;
export import ItemTemplateSelectorProperty = templates.ItemTemplateSelectorProperty;
export import Storyboard = animation.Storyboard;
export import ContentProperty = content.ContentProperty;
export import ContentTemplateProperty = content.ContentTemplateProperty;
export import ContentTemplateSelectorProperty = content.ContentTemplateSelectorProperty;
export import AlternationCountProperty = containers.AlternationCountProperty;
export import AlternationIndexProperty = containers.AlternationIndexProperty;
export import ItemContainerStyleProperty = containers.ItemContainerStyleProperty;
export import Style = style.Style;
export import StyleProperty = style.StyleProperty;
export import setTemplateTriggers = triggers.setTemplateTriggers;
export import ContentStringFormatProperty = content.ContentStringFormatProperty;
export import ItemStringFormatProperty = wpf.ItemStringFormatProperty;
export import TemplateProperty = components.TemplateProperty;
export import UserControl = components.UserControl;
