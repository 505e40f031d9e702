import { z } from 'zod';
import { principalOf } from './oidc-claims';
import { oidcSettings } from './oidc-settings';

const settingsOf = (env: object) =>
  z
    .object(oidcSettings)
    .parse(
      Object.fromEntries(Object.entries(env).map(([name, value]) => [`RIVERWORTHY_OIDC_${name}`, value])),
    );
const caller = (claims: object, env = {}) =>
  principalOf(
    { sub: '7', exp: 0, organisation: 'yard', roles: ['viewer'], ...claims },
    settingsOf(env),
    async (id) => ['yard', 'home', 'society', 'id'].includes(id),
  );

test.each([
  [{ roles: 'engineer staff registrar' }, {}, { roles: ['engineer', 'registrar'], name: '7' }],
  [{ realm: { roles: ['surveyor'] } }, { ROLES_CLAIM: 'realm.roles' }, { roles: ['surveyor'] }],
  [{ 'urn:a.b/org': 'society' }, { ORGANISATION_CLAIM: 'urn:a.b/org' }, { organisation: 'society' }],
  [{ organisation: 'home' }, { ORGANISATION: 'society' }, { organisation: 'society' }],
  [
    { roles: ['administrator', 'cn=hull'] },
    { ROLE_MAP: 'cn=hull=surveyor, staff=viewer' },
    { roles: ['surveyor'] },
  ],
  [{ organisation: ['society'] }, {}, { organisation: 'society' }],
  [{ organisation: ['society', 'society', 'rowing-club'] }, {}, { organisation: 'society' }],
  [
    { organization: { society: { id: '42', country: ['NL'] } } },
    { ORGANISATION_CLAIM: 'organization' },
    { organisation: 'society' },
  ],
  [{ organisation: [{ society: {} }] }, {}, { organisation: 'society' }],
  [{ name: ' ', preferred_username: 'surveyor-1' }, {}, { name: 'surveyor-1' }],
])('the claims %j with %j give %j', (claims, env, expected) =>
  expect(caller(claims, env)).resolves.toMatchObject(expected),
);

test.each([
  [{ organisation: undefined }, 'no organisation'],
  [{ organisation: [] }, 'no organisation'],
  [{ organisation: { id: '42', name: 'yard' } }, 'names no organisation'],
  [{ organisation: ['rowing-club', 'choir'] }, 'no organisation "rowing-club" or "choir"'],
  [{ organisation: ['yard', 'home'] }, 'several organisations: "yard", "home"'],
  [{ organisation: { yard: {}, home: {} } }, 'several organisations'],
  [{ organisation: ['yard', ...Array.from({ length: 100 }, (_, i) => `o${i}`)] }, 'more than 100'],
  [{ roles: ['operator'] }, 'no role'],
  [{ roles: null }, 'no role'],
])('the claims %j are refused', (claims, reason) => expect(caller(claims)).rejects.toThrow(reason));

test.each([{ ISSUER: 'http://sign-in.example' }, { ROLE_MAP: 'staff=operator' }, { ROLE_MAP: 'staff' }])(
  'the setting %j is refused',
  (env) => expect(() => settingsOf(env)).toThrow('Expected'),
);
