import { lazy } from 'react';
import { Link, Navigate, type RouteObject, useRouteError } from 'react-router';
import { AssessmentList } from './assessments/assessment-list';
import { AssessmentPage } from './assessments/assessment-page';
import { Certificate } from './assessments/certificate';
import { MissingData } from './assessments/missing-data';
import { Revisions } from './assessments/revisions';
import { Calculations } from './calculations/calculations';
import { DraftPage } from './drafts/draft-page';
import { StartPage } from './drafts/start-page';
import { Figures } from './figures/figures';
import { Findings } from './findings/findings';
import { AssignPage } from './register/assign-page';
import { RegisterSearch } from './register/register-search';
import { VesselPage } from './register/vessel-page';
import { Catalogue } from './rules/catalogue';
import { Shell } from './shell';
import { Page } from './ui/page';
import { Empty, Failure } from './ui/states';

const HullView = lazy(() => import('./hull/hull-view'));

function Fault() {
  return <Failure error={useRouteError()} retry={() => location.reload()} />;
}

const notFound = (
  <Page title="No such page">
    <Empty>
      Nothing is at this address. <Link to="/assessments">Go to the assessments</Link>
    </Empty>
  </Page>
);

const assessmentViews: RouteObject[] = [
  { index: true, element: <Findings /> },
  { path: 'missing', element: <MissingData /> },
  { path: 'figures/:annex?', element: <Figures /> },
  { path: 'hull', element: <HullView /> },
  { path: 'calculations/:name?', element: <Calculations /> },
  { path: 'certificate', element: <Certificate /> },
  { path: 'revisions', element: <Revisions /> },
];

const pages: RouteObject[] = [
  { index: true, element: <Navigate to="/assessments" replace /> },
  { path: 'assessments', element: <AssessmentList /> },
  {
    path: 'assessments/:id',
    element: <AssessmentPage />,
    children: [{ errorElement: <Fault />, children: assessmentViews }],
  },
  { path: 'new', element: <StartPage /> },
  { path: 'drafts/:id', element: <DraftPage /> },
  { path: 'register', element: <RegisterSearch /> },
  { path: 'register/assign', element: <AssignPage /> },
  { path: 'register/:eni', element: <VesselPage /> },
  { path: 'rules', element: <Catalogue /> },
  { path: '*', element: notFound },
];

export const routes: RouteObject[] = [
  { element: <Shell />, errorElement: <Fault />, children: [{ errorElement: <Fault />, children: pages }] },
];
