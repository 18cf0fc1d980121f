// The exports of `xamlet` through which markup or a binding can be set to work. Each is a binding of this module, so a
// bundler keeps every feature for a program that uses one of them, and none for a program that does not.

import './all/install.js';
import * as dom from '@xamlet/dom';
import * as templates from '@xamlet/templates';

export import clearBinding = dom.clearBinding;
export import getBinding = dom.getBinding;
export import getBindingExpression = dom.getBindingExpression;
export import isDataBound = dom.isDataBound;
export import setBinding = dom.setBinding;
export import DisplayMemberPathProperty = templates.DisplayMemberPathProperty;
export import ItemKeyProperty = templates.ItemKeyProperty;
export import ItemNameProperty = templates.ItemNameProperty;
export import ItemsSourceProperty = templates.ItemsSourceProperty;
export import ItemTemplateProperty = templates.ItemTemplateProperty;
export import ItemTemplateSelectorProperty = templates.ItemTemplateSelectorProperty;
export import Storyboard = templates.Storyboard;
export import ContentProperty = templates.ContentProperty;
export import ContentTemplateProperty = templates.ContentTemplateProperty;
export import ContentTemplateSelectorProperty = templates.ContentTemplateSelectorProperty;
export import AlternationCountProperty = templates.AlternationCountProperty;
export import AlternationIndexProperty = templates.AlternationIndexProperty;
export import ItemContainerStyleProperty = templates.ItemContainerStyleProperty;
export import Style = templates.Style;
export import StyleProperty = templates.StyleProperty;
export import setTemplateTriggers = templates.setTemplateTriggers;
