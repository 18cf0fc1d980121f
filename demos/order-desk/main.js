import { setBinding } from '../../dist/xamlet.min.js';
import '../../dist/xamlet-combo-box.min.js';
import '../../dist/xamlet-data-grid.min.js';
import '../../dist/xamlet-menu.min.js';
import { sampleOrders } from './model/sample-orders.js';
import { ThemeProperty } from './themes/theme-property.js';
import { Desk } from './view-models/desk.js';

const desk = new Desk(sampleOrders(100_000));

addEventListener('beforeunload', (event) => {
  if (desk.HasUnsavedChanges) event.preventDefault();
});

const view = document.querySelector('xaml-view');
// The themes are in files, which have arrived once the view is complete.
await view.updateComplete;
view.dataContext = desk;
setBinding(view, ThemeProperty, 'Theme.Name');
