import type { ReactNode } from 'react';
import { TaskBar } from '../components/Feedback';
import { Later } from '../components/Instalment';
import { openLesson } from '../lesson/openLesson';
import { byFamily, useCatalogue } from '../queries/useCatalogue';
import styles from './LessonList.module.css';

export function LessonList(): ReactNode {
  const catalogue = useCatalogue();
  return (
    <>
      <p>
        Each lesson plays beside its design's live circuit, and asks you to predict a value before
        the simulator shows it. Start at any step.
      </p>
      <TaskBar task={catalogue} label="Loading the lessons" />
      {byFamily(catalogue.data ?? []).map(({ title, entries }) => (
        <Later key={title}>
          <h3>{title}</h3>
          <div className={styles.lessons}>
            {entries.map(({ id, title, stepTitles }) => (
              <section key={id}>
                <h4>{title}</h4>
                <ol>
                  {stepTitles.map((step, index) => (
                    <li key={index}>
                      <button type="button" onClick={() => openLesson(id, index + 1)}>
                        {step}
                      </button>
                    </li>
                  ))}
                </ol>
              </section>
            ))}
          </div>
        </Later>
      ))}
    </>
  );
}
