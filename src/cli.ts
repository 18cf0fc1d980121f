import { runCommand } from '@xamlet/cli';

runCommand();
