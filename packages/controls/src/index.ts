export { XamlContentControl } from './elements/content-control.js';
export { XamlItemsControl } from './elements/items-control.js';
export { XamlListBox } from './elements/list-box.js';
export { XamlTabControl } from './elements/tab-control.js';
export { IsExpandedProperty, XamlTreeView } from './elements/tree-view.js';
export { XamlView } from './elements/view.js';
export { XamlViewbox } from './elements/viewbox.js';
export { IsSelectedProperty } from './selection/selector-properties.js';
export { XamlVirtualList } from './virtual/virtual-list.js';
