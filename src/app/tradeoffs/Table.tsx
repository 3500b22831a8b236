import type { ReactNode } from 'react';
import { classes } from '../components/classes';
import styles from './Table.module.css';

export interface TableProps {
  readonly label: string;
  /** The cells of the heading row. */
  readonly head: ReactNode;
  readonly className?: string;
  /** The children are bodies, and not the rows of one. */
  readonly inBodies?: boolean;
  readonly children: ReactNode;
}

export function Table({ label, head, className, inBodies, children }: TableProps): ReactNode {
  return (
    <div
      className={classes(styles.scroller, className)}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table aria-label={label}>
        <thead>
          <tr>{head}</tr>
        </thead>
        {inBodies ? children : <tbody>{children}</tbody>}
      </table>
    </div>
  );
}

export interface HeadingProps {
  readonly children: ReactNode;
  readonly detail?: string;
  /** Its column holds words, set to the left. */
  readonly text?: boolean;
}

export function Heading({ children, detail, text }: HeadingProps): ReactNode {
  return (
    <th scope="col" className={classes(text && styles.text)}>
      {children} <small>{detail}</small>
    </th>
  );
}
