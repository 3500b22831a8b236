/** The pieces from which a chapter's demonstrations are laid out. */
import type { ComponentProps, ReactNode } from 'react';
import { classes } from '../components/classes';
import { Later } from '../components/Instalment';
import { KindTag, type Kind } from '../components/KindTag';
import { NumberField, type NumberFieldProps } from '../components/NumberField';
import { Line } from '../prose/Prose';
import styles from './Demo.module.css';

export function Demo({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={label} className={styles.demo}>
      {children}
    </section>
  );
}

/** Controls or readings on a line. */
export function Row({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={classes(styles.row, className)} {...rest} />;
}

/** Exhibits side by side, or one below the other on a phone. */
export function Exhibits({ children }: { readonly children: ReactNode }): ReactNode {
  return <div className={styles.exhibits}>{children}</div>;
}

export interface ExhibitProps {
  readonly title: string;
  /** Its share of the width, against 1 for the others. */
  readonly share?: number;
  readonly children: ReactNode;
}

export function Exhibit({ title, share = 1, children }: ExhibitProps): ReactNode {
  return (
    <figure className={styles.exhibit} style={{ flex: `${share} 1 ${11 * share}rem` }}>
      <figcaption>{title}</figcaption>
      <Later>{children}</Later>
    </figure>
  );
}

export function Slider(props: NumberFieldProps): ReactNode {
  return (
    <div className={styles.slider}>
      {props.label}
      <NumberField slider {...props} />
    </div>
  );
}

export interface ReadoutProps {
  readonly label: string;
  /** Left out for plain arithmetic. */
  readonly kind?: Kind;
  readonly children: ReactNode;
}

export function Readout({ label, kind, children }: ReadoutProps): ReactNode {
  return (
    <p className={styles.readout}>
      <span>
        {label} {kind && <KindTag kind={kind} />}
      </span>
      <output aria-label={label} aria-live="off">
        {children ?? '…'}
      </output>
    </p>
  );
}

/** A question to try in the demonstration, with its answer folded away. */
export function Try({
  question,
  answer,
}: {
  readonly question: string;
  readonly answer: string;
}): ReactNode {
  return (
    <details className={styles.try}>
      <summary>
        <strong>Try it.</strong> <Line text={question} />
      </summary>
      <p>
        <Line text={answer} />
      </p>
    </details>
  );
}
