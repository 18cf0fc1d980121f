// The data classes as `xamlet` exports them. Each is a binding of this module, so a bundler keeps their `…$` streams,
// and RxJS's Observable, for a program that uses one of them and not for any other.

import './install.js';
import * as collections from '../collections/observable-collection.js';
import * as maps from '../collections/observable-map.js';
import * as sets from '../collections/observable-set.js';
import * as asyncCommands from '../commands/async-command.js';
import * as commands from '../commands/relay-command.js';
import * as classes from '../objects/observable-object.js';
import * as proxies from '../objects/observable.js';

export import ObservableCollection = collections.ObservableCollection;
export import ObservableMap = maps.ObservableMap;
export import ObservableSet = sets.ObservableSet;
export import AsyncCommand = asyncCommands.AsyncCommand;
export import RelayCommand = commands.RelayCommand;
export import ObservableObject = classes.ObservableObject;
export import observable = proxies.observable;
