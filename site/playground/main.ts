import { Playground, showProblem } from './playground.js';
import { fetchFrameScripts } from './result.js';
import { readStored } from './storage.js';

// The choice that was made with the manual's switch.
const appearance = readStored('vitepress-theme-appearance');
if (appearance === 'light' || appearance === 'dark') document.documentElement.style.colorScheme = appearance;

fetchFrameScripts()
  .then((scripts) => new Playground(scripts).openLink())
  .catch((error: Error) => showProblem(`The playground could not start. ${error.message}`));
