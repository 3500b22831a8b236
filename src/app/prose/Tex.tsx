import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { asInstalment, useDelivered } from '../queries/instalments';
import styles from './Prose.module.css';

export interface TexProps {
  readonly tex: string;
  readonly displayed?: boolean;
}

/** Smaller than this, an equation scrolls instead. */
const SMALLEST_SCALE = 0.68;

/** Import this lazily, as `Prose` does: KaTeX is large. */
export default function Tex({ tex, displayed = false }: TexProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const drawn = useDelivered('', tex)?.value;
  useLayoutEffect(() => {
    const box = ref.current;
    if (!box || drawn === undefined) return;
    katex.render(drawn, box, { displayMode: displayed, throwOnError: false });
    if (!displayed) return;
    const fit = (): void => {
      box.style.fontSize = '';
      const scale = box.clientWidth / box.scrollWidth;
      if (scale < 1) box.style.fontSize = `${Math.max(SMALLEST_SCALE, 0.97 * scale)}em`;
      box.tabIndex = scale < SMALLEST_SCALE / 0.97 ? 0 : -1;
    };
    return asInstalment(() => {
      fit();
      void document.fonts.ready.then(fit);
    });
  }, [drawn, displayed]);
  return (
    <span
      ref={ref}
      aria-busy={drawn !== tex}
      className={displayed ? styles.displayed : styles.inline}
    />
  );
}
