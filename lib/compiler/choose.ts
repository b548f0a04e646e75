import classic from 'typescript';
import { bindSyntax } from '.';
import { classicCompiler } from './classic';

bindSyntax(classicCompiler(classic).syntax);
