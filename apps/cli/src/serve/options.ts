import { Option } from 'commander';

export const dataDirOption = () =>
  new Option('--data-dir <folder>', 'where data and logs are kept')
    .env('RIVERWORTHY_DATA_DIR')
    .default('.riverworthy');
