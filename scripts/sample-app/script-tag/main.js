import { ObservableCollection } from '../node_modules/xamlet/dist/xamlet.min.js';

document.querySelector('xaml-view').dataContext = {
  Panels: new ObservableCollection([
    { Id: 7, Title: 'Camera' },
    { Id: 9, Title: 'Stage' },
  ]),
};
