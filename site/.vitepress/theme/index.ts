import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { MermaidDiagram } from './mermaid-diagram.js';
import './site.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    app.component('MermaidDiagram', MermaidDiagram);
  },
} satisfies Theme;
