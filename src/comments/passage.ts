export { hasText, isTagLine, setRole } from './doc-comment.js';
