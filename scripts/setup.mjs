// Makes a checkout ready to run. Each step is skipped where its result is current.
import './install.mjs';
import './build.mjs';
