import { engineVersion } from '@gearwright/calc';
import { enqueueAll } from '../jobs/enqueue';
import type { Services } from '../services/services';

/** Catches up after an upgrade of the engine or a lost job, behind the documents whose check is waiting or running. */
export async function checkOutdated({ db }: Services): Promise<void> {
  const outdated = await db.$queryRaw<{ id: string }[]>`
    SELECT document.id FROM "Document" document LEFT JOIN "LatestCheck" latest ON latest."documentId" = document.id
    WHERE (latest."engineVersion" IS DISTINCT FROM ${engineVersion} OR latest.seq < document.seq) AND NOT EXISTS (
      SELECT FROM graphile_worker._private_jobs
      WHERE key = 'check-document:' || document.id AND (attempts = 0 OR locked_at IS NOT NULL))
    LIMIT 500`;
  const jobs = outdated.map(({ id }) => ({ payload: { documentId: id }, key: `outdated:${id}` }));
  await enqueueAll(db, 'check-document', jobs, { priority: 5 });
}
