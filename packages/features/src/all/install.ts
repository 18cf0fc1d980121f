import '@xamlet/templates/install';
import '../animation/install.js';
import '../attributes/install.js';
import '../collection-views/install.js';
import '../commands/install.js';
import '../components/install.js';
import '../conditional/install.js';
import '../content/install.js';
import '../custom-editors/install.js';
import '../date-editing/install.js';
import '../element-state/install.js';
import '../event-setters/install.js';
import '../focus/install.js';
import '../formats/install.js';
import '../forms/install.js';
import '../hierarchies/install.js';
import '../hints/install.js';
import '../imports/install.js';
import '../item-editing/install.js';
import '../keys/install.js';
import '../multi-bindings/install.js';
import '../paths/install.js';
import '../popups/install.js';
import '../recovery/install.js';
import '../resources/install.js';
import '../routed-commands/install.js';
import '../selection/install.js';
import '../source-types/install.js';
import '../streams/install.js';
import '../styles/install.js';
import '../wpf-properties/install.js';
import { registerType } from '@xamlet/properties';
import { DesignerProperties } from '@xamlet/templates';
import { restoreClassNames } from './class-names.js';

// Markup can turn design mode on by this name, so a bundler must keep it.
registerType('DesignerProperties', DesignerProperties);

restoreClassNames();
