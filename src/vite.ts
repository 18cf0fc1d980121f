export {
  xamletPlugin as default,
  xamletPlugin as xamlet,
  type XamletPlugin,
  type XamletPluginOptions,
} from '@xamlet/cli';
