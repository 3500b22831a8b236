import '@fontsource/arimo/latin-400.css';
import '@fontsource/arimo/latin-400-italic.css';
import '@fontsource/arimo/latin-700.css';
import './styles/tokens.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { startTransition, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Boundary } from './components/Boundary';
import { App } from './frame/App';
import { followUploads } from './picture/followUploads';
import { queryClient } from './queries/client';
import { followAddress } from './state/address';
import { keepForOffline } from './state/offline';
import { useExploration } from './state/store';
import { followTheme } from './state/theme';

followTheme();
followUploads();
void followAddress().finally(() => {
  if (!useExploration.getState().embed) keepForOffline();
  const root = createRoot(document.getElementById('root') as HTMLElement);
  // As a transition, the first render is cut into short tasks.
  startTransition(() =>
    root.render(
      <StrictMode>
        <QueryClientProvider client={queryClient}>
          <Boundary what="DCT Explorer">
            <App />
          </Boundary>
        </QueryClientProvider>
      </StrictMode>,
    ),
  );
});
