export { Register } from './register';
export { Keyring } from './keyring';
