import './no-eval';
import './styles/base.css';
import './styles/layout.css';
import './styles/findings.css';
import './styles/form.css';
import './styles/figures.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { COLOURS, VERDICT_COLOURS } from '@riverworthy/figures';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { RouterProvider, createBrowserRouter } from 'react-router';
import { queryClient } from './api/queries';
import { routes } from './routes';
import { restoreSession } from './session/credentials';

// The console takes its colours from the figures that it shows.
const { style } = document.documentElement;
for (const [name, colour] of Object.entries(COLOURS)) style.setProperty(`--${name}`, colour);
for (const [verdict, { ink, wash }] of Object.entries(VERDICT_COLOURS)) {
  style.setProperty(`--${verdict}`, ink);
  style.setProperty(`--${verdict}-wash`, wash);
}

// Signing in rewrites the address, so it comes before the router reads it.
void restoreSession().then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={createBrowserRouter(routes)} />
      </QueryClientProvider>
    </StrictMode>,
  ),
);
