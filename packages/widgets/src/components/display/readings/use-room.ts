export { useRoom } from '../../layout/use-room.ts';
