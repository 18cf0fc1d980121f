import '../resources/install.js';
import { featureLoaded } from '@xamlet/reactive';
import { importsSlot } from '@xamlet/templates';
import { resourceFilesSlot } from '../resources/resource-markup.js';
import { whenLoaded } from './files.js';
import { awaitsFiles, dictionaryOfFile } from './resource-files.js';

importsSlot.fill({ awaitsFiles, whenLoaded });
resourceFilesSlot.fill(dictionaryOfFile);
featureLoaded('imports');
