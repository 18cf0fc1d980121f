import mermaidUrl from '@mermaid-js/tiny/dist/mermaid.tiny.js?url';
import { useData } from 'vitepress';
import { defineComponent, h, onMounted, ref, useId, watch } from 'vue';

interface Mermaid {
  initialize(options: { startOnLoad: boolean; theme: string }): void;
  render(id: string, source: string): Promise<{ svg: string }>;
}

let loading: Promise<Mermaid> | undefined;

/** Mermaid is large, so the first diagram loads it. */
function loadMermaid(): Promise<Mermaid> {
  loading ??= new Promise((resolve, reject) => {
    const script = document.createElement('script');
    script.src = mermaidUrl;
    script.onload = () => resolve(Reflect.get(globalThis, 'mermaid') as Mermaid);
    script.onerror = () => reject(new Error(`${mermaidUrl} could not be loaded.`));
    document.head.append(script);
  });
  return loading;
}

/** A `mermaid` block as a picture. Its text shows until that is drawn. */
export const MermaidDiagram = defineComponent({
  props: { source: { type: String, required: true } },
  setup(props) {
    const { isDark } = useData();
    const id = useId();
    const picture = ref<string>();

    async function draw(): Promise<void> {
      const mermaid = await loadMermaid();
      const theme = isDark.value ? 'dark' : 'neutral';
      mermaid.initialize({ startOnLoad: false, theme });
      const { svg } = await mermaid.render(`diagram-${id}-${theme}`, props.source);
      // A wide picture shrinks only while its text stays legible, and then scrolls.
      picture.value = svg.replace(/max-width: ([\d.]+px);/, '$& min-width: calc($1 * 0.7);');
    }
    onMounted(draw);
    watch(isDark, draw);

    return () =>
      picture.value ? h('div', { class: 'diagram', tabindex: 0, innerHTML: picture.value }) : h('pre', props.source);
  },
});
