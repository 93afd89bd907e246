BEGIN TRANSACTION;
CREATE TABLE adjustments (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	due BIGINT,
	score DOUBLE,
	reason TEXT NOT NULL, extra_minutes INTEGER DEFAULT '0' NOT NULL,
	PRIMARY KEY (assignment_id, student_id),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "adjustments" VALUES('Tbsbzo5GREJw4unP','1uJ1H8FoBozX0dfj',NULL,NULL,'',15);
INSERT INTO "adjustments" VALUES('Tbsbzo5GREJw4unP','CrVQCJIWA6T2l3uy',NULL,1.0,'Oral',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('5');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL, weight DOUBLE,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('5KKSt8w869ESwcdI','jIMfEiAymfm99jEc','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','b7ca9bc7622a6436f423b07f7ea807bde55c2e00a5df56570479677eb6739ba8','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", null]',NULL);
INSERT INTO "assignments" VALUES('Tbsbzo5GREJw4unP','jIMfEiAymfm99jEc','{"title":"Quiz","due":"2099-02-01T00:00:00Z","opens":null,"late_credit":0.5,"penalty":0.1,"floor":0.5,"scoring":"steps","time_limit":30,"instructions":"","parts":[{"kind":"primal","problem":null,"count":1,"rows":2,"columns":2,"nodes":6,"difficulty":"easy","outcome":null,"method":null,"rule":null,"hints":true,"cues":false,"arithmetic":"ratios","points":1.0,"instructions":"On paper","tries":2,"void":null,"stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":"left-out","stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":3.0,"instructions":"","tries":1,"void":null,"stands_in_for":2}]}','1a5cbb71632e63dae9bdb847ee3c23248bec08d22b4ec5873b5b91a65b33c85f','[null, "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}"]',2.0);
INSERT INTO "assignments" VALUES('jwqaQkeHNsu7K86x','jIMfEiAymfm99jEc','{"title":"Units","due":"2099-03-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":null,"unit":"slacks","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":null,"problem":null,"unit":"two-phase","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','1a5a6b91c257d118615aef6915ecba5bc8a335de92893b1dc5dfc01d7ef0e537','[null, null]',NULL);
CREATE TABLE "attempts" (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	try_number INTEGER NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	opened_at BIGINT, worth DOUBLE,
	PRIMARY KEY (assignment_id, student_id, place, try_number),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	UNIQUE (session_id),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES('5KKSt8w869ESwcdI','6knzasM57n74wr7r',1,1,'0sBTrVcAQBgBNK3L',1797735064095,NULL);
INSERT INTO "attempts" VALUES('5KKSt8w869ESwcdI','6knzasM57n74wr7r',2,1,'z9zAYk7cPIDm3OFu',1797735064095,NULL);
INSERT INTO "attempts" VALUES('Tbsbzo5GREJw4unP','1uJ1H8FoBozX0dfj',1,1,'WUbuY2r0oWEjCRnV',1797735064214,NULL);
INSERT INTO "attempts" VALUES('Tbsbzo5GREJw4unP','1uJ1H8FoBozX0dfj',2,1,'05LME63qr5Bu5XzU',1797735064214,NULL);
INSERT INTO "attempts" VALUES('Tbsbzo5GREJw4unP','1uJ1H8FoBozX0dfj',1,2,'Z6jL7SX86zXt5Pac',1797735064297,NULL);
INSERT INTO "attempts" VALUES('jwqaQkeHNsu7K86x','1uJ1H8FoBozX0dfj',1,1,'q6VHUEa26qRZHCO1',1797735065698,0.0);
INSERT INTO "attempts" VALUES('jwqaQkeHNsu7K86x','1uJ1H8FoBozX0dfj',2,1,'iTEXXCyOJnCD5y4c',1797735065698,0.0);
INSERT INTO "attempts" VALUES('jwqaQkeHNsu7K86x','1uJ1H8FoBozX0dfj',1,2,'R5v1G7lrzHSEGdAp',1797735065893,1.0);
INSERT INTO "attempts" VALUES('jwqaQkeHNsu7K86x','1uJ1H8FoBozX0dfj',2,2,'i7sEmdne7PsFmP7k',1797735065893,0.0);
INSERT INTO "attempts" VALUES('jwqaQkeHNsu7K86x','1uJ1H8FoBozX0dfj',2,3,'jvRSNrx8NmwwB7BY',1797735066248,0.5);
CREATE TABLE changes (
	id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32),
	made_at BIGINT NOT NULL,
	made_by TEXT NOT NULL,
	assignment_id VARCHAR(32),
	assignment TEXT NOT NULL,
	what TEXT NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "changes" VALUES(1,'jIMfEiAymfm99jEc','1uJ1H8FoBozX0dfj',1797735064342,'teacher','Tbsbzo5GREJw4unP','Quiz','Regraded: 1.1667 of 2 → 1.8333 of 4.');
INSERT INTO "changes" VALUES(2,'jIMfEiAymfm99jEc',NULL,1797735064342,'teacher','Tbsbzo5GREJw4unP','Quiz','Part 2, voided: none → “left-out”. Part 3 was added, and the better of it and part 2 counts.');
INSERT INTO "changes" VALUES(3,'jIMfEiAymfm99jEc',NULL,1797735064869,'helper',NULL,'','helper is now an assistant.');
INSERT INTO "changes" VALUES(4,'jIMfEiAymfm99jEc','1uJ1H8FoBozX0dfj',1797735064889,'helper','Tbsbzo5GREJw4unP','Quiz','Extra minutes: 0 → 15.');
INSERT INTO "changes" VALUES(5,'jIMfEiAymfm99jEc','CrVQCJIWA6T2l3uy',1797735064902,'helper','Tbsbzo5GREJw4unP','Quiz','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(6,'jIMfEiAymfm99jEc','CrVQCJIWA6T2l3uy',1797735064914,'teacher',NULL,'','Marked as dropped.');
INSERT INTO "changes" VALUES(7,'jIMfEiAymfm99jEc',NULL,1797735064934,'teacher','Tbsbzo5GREJw4unP','Quiz','Weight: its points → 2.');
INSERT INTO "changes" VALUES(8,'jIMfEiAymfm99jEc',NULL,1797735064934,'teacher',NULL,'','Lowest scores dropped: 0 → 1.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('jIMfEiAymfm99jEc','Tableaus','UTC',NULL,1797735063842,'example.edu',1,'',1,'taha');
CREATE TABLE guesses (
	id INTEGER NOT NULL,
	counter VARCHAR(64) NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (id)
);
CREATE TABLE instructors (
	id INTEGER NOT NULL,
	name VARCHAR(200) NOT NULL,
	folded_name VARCHAR(600) NOT NULL,
	password_hash TEXT NOT NULL, can_create_courses BOOLEAN DEFAULT 1 NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (folded_name)
);
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$NtnL2DIIsBo64NSYH9jQtg$P1LMky9t2x4Y5xdWZIxITjbv3MIGAmIEsv3pkCyS3Y4',1);
INSERT INTO "instructors" VALUES(2,'helper','helper','$argon2id$v=19$m=65536,t=3,p=4$vm93eP/g3WVjVYuHw7AayQ$nPH36n21LdveCJ3Rp8LO51CrNtMOJGVniBCPNK188VE',0);
CREATE TABLE invitations (
	id VARCHAR(32) NOT NULL,
	token_hash VARCHAR(64) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	role VARCHAR(16) NOT NULL,
	invited_by INTEGER NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (token_hash),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(invited_by) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "invitations" VALUES('B7HVuJFvKT6Xrl0W','c8f4d2d850ff9d96f9b9373a477a7e564c0e97a8db80100bed09145cb7846728','jIMfEiAymfm99jEc','instructor',1,1798339864970);
CREATE TABLE lectures (
	code VARCHAR(16) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	notation TEXT NOT NULL,
	question INTEGER NOT NULL,
	asked_at INTEGER,
	is_revealed BOOLEAN NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (code),
	UNIQUE (owner),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
CREATE TABLE mail (
	student_id VARCHAR(32) NOT NULL,
	address TEXT NOT NULL,
	state VARCHAR(16) NOT NULL,
	since BIGINT NOT NULL,
	reason TEXT NOT NULL,
	PRIMARY KEY (student_id),
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "mail" VALUES('6knzasM57n74wr7r','s1@example.edu','waiting',1797735064986,'');
CREATE TABLE "moves" (
	session_id VARCHAR(32) NOT NULL,
	revision INTEGER NOT NULL,
	move TEXT NOT NULL,
	is_accepted BOOLEAN NOT NULL,
	code VARCHAR(32) NOT NULL,
	effect VARCHAR(16),
	mark VARCHAR(16),
	skill VARCHAR(32),
	slip VARCHAR(32),
	is_first_try BOOLEAN,
	words TEXT,
	details TEXT,
	mistakes INTEGER NOT NULL,
	hints INTEGER NOT NULL,
	made_at BIGINT NOT NULL, ahead INTEGER, halves INTEGER, decided INTEGER, remaining INTEGER,
	PRIMARY KEY (session_id, revision),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
)
 WITHOUT ROWID

;
INSERT INTO "moves" VALUES('05LME63qr5Bu5XzU',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735064320,2,2,1,2);
INSERT INTO "moves" VALUES('0sBTrVcAQBgBNK3L',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take the least.",{}],["message","You took the largest ratio, or had the ratios upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797735064125,NULL,0,0,0);
INSERT INTO "moves" VALUES('0sBTrVcAQBgBNK3L',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797735064133,2,1,1,2);
INSERT INTO "moves" VALUES('0sBTrVcAQBgBNK3L',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797735064142,1,3,2,1);
INSERT INTO "moves" VALUES('0sBTrVcAQBgBNK3L',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797735064150,NULL,5,3,0);
INSERT INTO "moves" VALUES('BblwQoegpmYtc1eX',1,'{"type":"answer","values":{"row":"6, -3, -3"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["6","-3","-3"]}}',0,0,1797735065062,NULL,2,1,1);
INSERT INTO "moves" VALUES('BblwQoegpmYtc1eX',2,'{"type":"answer","values":{"row":"8, -1, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["8","-1","-2"]}}',0,0,1797735065074,NULL,4,2,1);
INSERT INTO "moves" VALUES('BblwQoegpmYtc1eX',3,'{"type":"answer","values":{"x1":"2","x2":"0","value":"10"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"2","x2":"0","value":"10"}}',0,0,1797735065083,NULL,6,3,0);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',1,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,1,NULL,NULL,0,1,1797735065244,NULL,0,0,0);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',2,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,2,1797735065253,NULL,0,0,0);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',3,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,3,1797735065261,NULL,0,0,0);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',4,'{"type":"answer","values":{"value":"18"}}',1,'ok','step',NULL,'evaluating',NULL,0,NULL,'{"stage":"objective","answer":{"value":"18"}}',0,3,1797735065274,NULL,0,1,1);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',5,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,1,NULL,NULL,0,4,1797735065281,NULL,0,1,1);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',6,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,5,1797735065289,NULL,0,1,1);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',7,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,6,1797735065298,NULL,0,1,1);
INSERT INTO "moves" VALUES('ByS8glEHRkCMxoj5',8,'{"type":"answer","values":{"left1":"10","left2":"8","verdict":"infeasible"}}',1,'ok','step',NULL,'feasibility',NULL,0,NULL,'{"stage":"feasibility","answer":{"left1":"10","left2":"8","verdict":"infeasible"}}',0,6,1797735065313,NULL,0,2,1);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',1,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,1,NULL,NULL,0,1,1797735065336,NULL,0,0,0);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',2,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,2,1797735065348,NULL,0,0,0);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',3,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,3,1797735065356,NULL,0,0,0);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',4,'{"type":"answer","values":{"row":"4, -1/2, -1"}}',1,'ok','step',NULL,'solving_a_row',NULL,0,NULL,'{"stage":"solving","answer":{"row":["4","-1/2","-1"]}}',0,3,1797735065367,NULL,0,1,1);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',5,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,0,4,1797735065380,NULL,0,1,1);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,5,1797735065389,NULL,0,1,1);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,6,1797735065402,NULL,0,1,1);
INSERT INTO "moves" VALUES('C9eI9QunB7BGwPgZ',8,'{"type":"answer","values":{"row":"5, 1/2, -2"}}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,'{"stage":"row2","answer":{"row":["5","1/2","-2"]}}',0,6,1797735065413,NULL,0,2,1);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',1,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,1,NULL,NULL,0,1,1797735065429,NULL,0,0,0);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',2,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,2,1797735065435,NULL,0,0,0);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',3,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,3,1797735065440,NULL,0,0,0);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',4,'{"type":"answer","values":{"enter":"x2"}}',1,'ok','step',NULL,'column',NULL,0,NULL,'{"stage":"entering","answer":{"enter":"x2"}}',0,3,1797735065456,NULL,0,1,1);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',5,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,1,NULL,NULL,0,4,1797735065464,NULL,0,1,1);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',6,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,5,1797735065474,NULL,0,1,1);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',7,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,6,1797735065485,NULL,0,1,1);
INSERT INTO "moves" VALUES('E5FOgNjwB0yRFI3M',8,'{"type":"answer","values":{"row1":"falls","row2":"does-not","row3":"falls"}}',1,'ok','step',NULL,'limiting_rows',NULL,0,NULL,'{"stage":"falling","answer":{"row1":"falls","row2":"does-not","row3":"falls"}}',0,6,1797735065496,NULL,0,2,1);
INSERT INTO "moves" VALUES('MjGKhyHHUsEiDdUN',1,'{"type":"pivot","enter":"x3","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735065103,NULL,2,1,1);
INSERT INTO "moves" VALUES('MjGKhyHHUsEiDdUN',2,'{"type":"pivot","enter":"x2","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735065109,NULL,4,2,1);
INSERT INTO "moves" VALUES('MjGKhyHHUsEiDdUN',3,'{"type":"pivot","enter":"x1","leave":"w2"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735065116,NULL,6,3,1);
INSERT INTO "moves" VALUES('MjGKhyHHUsEiDdUN',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735065125,NULL,8,4,0);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',1,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,1,NULL,NULL,0,1,1797735063261,NULL,0,0,0);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',2,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,2,1797735063269,NULL,0,0,0);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',3,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,3,1797735063274,NULL,0,0,0);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',4,'{"type":"answer","values":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',1,'ok','step',NULL,'added_variables',NULL,0,NULL,'{"stage":"variables","answer":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',0,3,1797735063286,NULL,0,1,1);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',5,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,1,NULL,NULL,0,4,1797735063337,NULL,0,1,1);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',6,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,5,1797735063348,NULL,0,1,1);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',7,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,6,1797735063354,NULL,0,1,1);
INSERT INTO "moves" VALUES('NcO0tJvKC1vkTzF3',8,'{"type":"answer","values":{"objective":"3M-3, 3M-2, -M, 9M"}}',1,'ok','step','solved','clearing',NULL,0,NULL,'{"stage":"objective","answer":{"objective":[["3","-3"],["3","-2"],["-1","0"],["9","0"]]}}',0,6,1797735063363,NULL,0,2,0);
INSERT INTO "moves" VALUES('PylyMWqTFDFJZD0z',1,'{"type":"answer","values":{"row":"10, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["10","-2","-2"]}}',0,0,1797735065009,NULL,2,1,1);
INSERT INTO "moves" VALUES('PylyMWqTFDFJZD0z',2,'{"type":"answer","values":{"row":"12, -2, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["12","-2","-1"]}}',0,0,1797735065016,NULL,4,2,1);
INSERT INTO "moves" VALUES('PylyMWqTFDFJZD0z',3,'{"type":"answer","values":{"x1":"5","x2":"0","value":"20"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"5","x2":"0","value":"20"}}',0,0,1797735065025,NULL,6,3,0);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',1,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,1,NULL,NULL,0,1,1797735065537,NULL,0,0,0);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',2,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,2,1797735065550,NULL,0,0,0);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',3,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,3,1797735065563,NULL,0,0,0);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',4,'{"type":"answer","values":{"sum":"10, 7, 58"}}',1,'ok','step',NULL,'adding_constraints',NULL,0,NULL,'{"stage":"adding","answer":{"sum":["10","7","58"]}}',0,3,1797735065579,NULL,0,1,1);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',5,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,1,NULL,NULL,0,4,1797735065589,NULL,0,1,1);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',6,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,5,1797735065607,NULL,0,1,1);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',7,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,6,1797735065623,NULL,0,1,1);
INSERT INTO "moves" VALUES('QJtHLhaTn8IteQZy',8,'{"type":"answer","values":{"bounds":"yes"}}',1,'ok','step',NULL,'multipliers',NULL,0,NULL,'{"stage":"bounding","answer":{"bounds":"yes"}}',0,6,1797735065640,NULL,0,2,1);
INSERT INTO "moves" VALUES('R5v1G7lrzHSEGdAp',1,'{"type":"answer","values":{"row":"7, -1, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["7","-1","-2"]}}',0,0,1797735065932,2,2,1,2);
INSERT INTO "moves" VALUES('R5v1G7lrzHSEGdAp',2,'{"type":"answer","values":{"row":"12, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["12","-2","-2"]}}',0,0,1797735065958,1,4,2,1);
INSERT INTO "moves" VALUES('R5v1G7lrzHSEGdAp',3,'{"type":"answer","values":{"x1":"6","x2":"0","value":"24"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"6","x2":"0","value":"24"}}',0,0,1797735065976,NULL,6,3,0);
INSERT INTO "moves" VALUES('S2M03WEw7cGnJpil',1,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','step','shown','ratio_test',NULL,0,NULL,NULL,0,0,1797735063198,NULL,0,1,1);
INSERT INTO "moves" VALUES('WUbuY2r0oWEjCRnV',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735064223,NULL,0,0,0);
INSERT INTO "moves" VALUES('WUbuY2r0oWEjCRnV',2,'{"type":"pivot","enter":"x2","leave":"w1","ratios":{"w1":"5/2","w2":"6"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,1,1797735064236,2,1,1,2);
INSERT INTO "moves" VALUES('WUbuY2r0oWEjCRnV',3,'{"type":"pivot","enter":"x1","leave":"w2","ratios":{"w2":"7/3"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,1,1797735064252,1,3,2,1);
INSERT INTO "moves" VALUES('WUbuY2r0oWEjCRnV',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,1,1797735064266,NULL,5,3,0);
INSERT INTO "moves" VALUES('Z6jL7SX86zXt5Pac',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735064309,NULL,0,0,0);
INSERT INTO "moves" VALUES('bJbCwyzAraoJSzG5',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735062822,NULL,0,0,0);
INSERT INTO "moves" VALUES('bJbCwyzAraoJSzG5',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735062831,NULL,0,0,0);
INSERT INTO "moves" VALUES('bJbCwyzAraoJSzG5',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735062838,NULL,0,0,0);
INSERT INTO "moves" VALUES('bJbCwyzAraoJSzG5',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"5/2","w2":"11/4","w3":"8/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735062844,NULL,0,1,1);
INSERT INTO "moves" VALUES('bJbCwyzAraoJSzG5',5,'{"type":"pivot","enter":"x3","leave":"w3","ratios":{"w3":"2","x1":"0.2"}}',0,'wrong_ratios',NULL,'mistake','ratio_test','ratio_inverted',1,'["message","{all}",{"all":["series",[["message","The ratio is upside down for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","x1"]]," and ",", "]}],["message","The ratio is not right for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","w3"]]," and ",", "]}],["message","Mend that, then choose again.",{}]]," "," "]}]','{"faults":[[0,0,"ratio_inverted"],[2,0,"wrong_quotient"]]}',1,3,1797735063077,NULL,0,1,1);
INSERT INTO "moves" VALUES('epWZMOnkl2np80Ni',1,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,1,NULL,NULL,0,1,1797735062859,NULL,0,0,0);
INSERT INTO "moves" VALUES('epWZMOnkl2np80Ni',2,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,2,1797735062867,NULL,0,0,0);
INSERT INTO "moves" VALUES('epWZMOnkl2np80Ni',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,3,1797735062879,NULL,0,0,0);
INSERT INTO "moves" VALUES('epWZMOnkl2np80Ni',4,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]","ratios":{"x[b,c]":"6","x[f,b]":"3"}}',1,'ok','step',NULL,'leaving_arc',NULL,0,NULL,NULL,0,3,1797735062892,NULL,0,1,1);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',1,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,1,1797735063208,NULL,0,0,0);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',2,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,2,1797735063213,NULL,0,0,0);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',3,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797735063217,NULL,0,0,0);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',4,'{"type":"flip","variable":"x2","ratios":{"w1":"5"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797735063225,NULL,0,1,1);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',5,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,4,1797735063230,NULL,0,1,1);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',6,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,5,1797735063235,NULL,0,1,1);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',7,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797735063239,NULL,0,1,1);
INSERT INTO "moves" VALUES('f5gd4vtN86SWET4R',8,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"2"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797735063244,NULL,0,2,1);
INSERT INTO "moves" VALUES('h39weW12F9D8g3m6',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735065183,NULL,0,0,0);
INSERT INTO "moves" VALUES('h39weW12F9D8g3m6',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735065195,NULL,0,0,0);
INSERT INTO "moves" VALUES('h39weW12F9D8g3m6',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735065202,NULL,0,0,0);
INSERT INTO "moves" VALUES('h39weW12F9D8g3m6',4,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735065209,NULL,0,0,0);
INSERT INTO "moves" VALUES('h39weW12F9D8g3m6',5,'{"type":"fill","table":[["25/2"],[""],["1","2"]]}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","One number is wrong: {found}.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","the row of {head}",{"head":["name","x1"]}]}]}]],"; ","; "]}]','{"faults":[[1,0,"arithmetic"]]}',1,3,1797735065219,NULL,0,0,0);
INSERT INTO "moves" VALUES('i7sEmdne7PsFmP7k',1,'{"type":"pivot","enter":"x0","leave":"w2"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735066033,3,2,1,3);
INSERT INTO "moves" VALUES('i7sEmdne7PsFmP7k',2,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735066079,2,4,2,2);
INSERT INTO "moves" VALUES('i7sEmdne7PsFmP7k',3,'{"type":"pivot","enter":"x2","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735066158,1,6,3,1);
INSERT INTO "moves" VALUES('i7sEmdne7PsFmP7k',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735066186,NULL,8,4,0);
INSERT INTO "moves" VALUES('iTEXXCyOJnCD5y4c',1,'{"type":"pivot","enter":"x0","leave":"w3"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735065765,3,2,1,3);
INSERT INTO "moves" VALUES('iTEXXCyOJnCD5y4c',2,'{"type":"pivot","enter":"x1","leave":"w2"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735065779,2,4,2,2);
INSERT INTO "moves" VALUES('iTEXXCyOJnCD5y4c',3,'{"type":"pivot","enter":"x3","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735065791,1,6,3,1);
INSERT INTO "moves" VALUES('iTEXXCyOJnCD5y4c',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735065801,NULL,8,4,0);
INSERT INTO "moves" VALUES('jvRSNrx8NmwwB7BY',1,'{"type":"pivot","enter":"x0","leave":"w3","ratios":{"w2":"1","w3":"3"}}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797735066287,2,2,1,2);
INSERT INTO "moves" VALUES('jvRSNrx8NmwwB7BY',2,'{"type":"pivot","enter":"x3","leave":"x0","ratios":{"w1":"5","w2":"2","x0":"3/2"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797735066297,1,4,2,1);
INSERT INTO "moves" VALUES('jvRSNrx8NmwwB7BY',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797735066312,NULL,6,3,0);
INSERT INTO "moves" VALUES('nsWIoDSAdkRCyFKO',1,'{"type":"claim","status":"unbounded"}',0,'wrong_claim',NULL,'mistake','end','claimed_unbounded',1,'["message","{found}",{"found":["message","Every variable that could enter is limited by a row: {stops}.",{"stops":["series",[["message","{row} stops {name} at {ratio}",{"row":["name","w1"],"name":["name","x1"],"ratio":["sum",[["3",null]]]}],["message","{row} stops {name} at {ratio}",{"row":["name","w3"],"name":["name","x2"],"ratio":["sum",[["2",null]]]}]]," and ",", "]}]}]',NULL,1,0,1797735065164,NULL,0,0,0);
INSERT INTO "moves" VALUES('q6VHUEa26qRZHCO1',1,'{"type":"answer","values":{"row":"9, -2, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["9","-2","-1"]}}',0,0,1797735065720,2,2,1,2);
INSERT INTO "moves" VALUES('q6VHUEa26qRZHCO1',2,'{"type":"answer","values":{"row":"6, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["6","-2","-2"]}}',0,0,1797735065732,1,4,2,1);
INSERT INTO "moves" VALUES('q6VHUEa26qRZHCO1',3,'{"type":"answer","values":{"x1":"3","x2":"0","value":"9"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"3","x2":"0","value":"9"}}',0,0,1797735065742,NULL,6,3,0);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797735062917,NULL,0,0,0);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797735062934,NULL,0,0,0);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797735062940,NULL,0,0,0);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"4","w2":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797735062952,NULL,0,1,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',5,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,4,1797735062962,NULL,0,1,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',6,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,5,1797735062969,NULL,0,1,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',7,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,6,1797735062980,NULL,0,1,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',8,'{"type":"pivot","enter":"x2","leave":"w2","ratios":{"x1":"40/7","w2":"10/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,6,1797735062989,NULL,0,2,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',9,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,1,NULL,NULL,0,7,1797735063001,NULL,0,2,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',10,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,8,1797735063006,NULL,0,2,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',11,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,9,1797735063012,NULL,0,2,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',12,'{"type":"branch","variable":"x1","value":"5/3"}',1,'ok','step',NULL,'branch',NULL,0,NULL,NULL,0,9,1797735063018,NULL,0,3,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',13,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,1,NULL,NULL,0,10,1797735063026,NULL,0,3,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',14,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,11,1797735063032,NULL,0,3,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',15,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,12,1797735063037,NULL,0,3,1);
INSERT INTO "moves" VALUES('wdDObmeuLIBem9qM',16,'{"type":"pivot","enter":"w1","leave":"w3","ratios":{"w1":"5"}}',1,'ok','step',NULL,'dual_ratio_test',NULL,0,NULL,NULL,0,12,1797735063060,NULL,0,4,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',1,'{"type":"pivot","enter":"s2","leave":"a2"}',0,'not_improving',NULL,'mistake','column','tableau_sign',1,'["message","{all}",{"all":["series",[["message","The {objective_coefficient} of {first} is {gain}, so letting it grow cannot improve {goal}.",{"first":["name","s2"],"gain":["gain",["-1","0"],-1,false],"goal":["message","{zeta}",{}]}],["message","{either}",{"either":["wording",[["message","In a dictionary, the variable that enters needs a positive one.",{}],["message","The pivot column needs a {improving} one, and most books take the most {improving} entry.",{"improving":["message","{improving_minimum}",{}]}],null]]}]]," "," "]}]',NULL,1,0,1797735063095,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,1,1797735063107,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,2,1797735063113,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',4,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,3,1797735063118,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',5,'{"type":"pivot","enter":"x1","leave":"a1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,3,1797735063123,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,1,4,1797735063129,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,5,1797735063136,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',8,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797735063142,NULL,0,0,0);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',9,'{"type":"fill","table":[["2M+4","-7/3M+4/3","5/3M+1/3","-M"],["1","1/3","1/3","0"],["2","-4/3","5/3","-1"],["3","-1/3","5/3","0"]]}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797735063149,NULL,0,1,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',10,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,1,7,1797735063154,NULL,0,1,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',11,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,8,1797735063162,NULL,0,1,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',12,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,9,1797735063169,NULL,0,1,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',13,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,9,1797735063176,NULL,0,1,1);
INSERT INTO "moves" VALUES('zyBdZWUXAjW8YmOc',14,'{"type":"fill","table":[["1","1","1","1"],["1","1","1","1"],["1","1","1","1"],["1","1","1","1"]],"layout":"cj-zj"}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","13 numbers are wrong: {found}; and 10 more.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {z}",{"z":["symbol","z_j"]}]]]}]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}]],"; ","; "]}]','{"faults":[[0,0,"arithmetic"],[0,1,"arithmetic"],[0,2,"arithmetic"],[0,3,"arithmetic"],[1,0,"not_updated"],[1,1,"arithmetic"],[1,2,"arithmetic"],[1,3,"arithmetic"],[2,0,"arithmetic"],[2,1,"arithmetic"],[2,2,"missed_division"],[2,3,"missed_division"],[3,2,"sign"]]}',2,9,1797735063183,NULL,0,1,1);
CREATE TABLE sessions (
	id VARCHAR(32) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	title TEXT NOT NULL,
	setup TEXT NOT NULL,
	practice_set VARCHAR(64),
	place INTEGER,
	created_at BIGINT NOT NULL, is_kept BOOLEAN DEFAULT 0 NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "sessions" VALUES('bJbCwyzAraoJSzG5','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735062806,0);
INSERT INTO "sessions" VALUES('epWZMOnkl2np80Ni','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A network","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735062852,0);
INSERT INTO "sessions" VALUES('wdDObmeuLIBem9qM','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Branch and bound","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735062907,0);
INSERT INTO "sessions" VALUES('zyBdZWUXAjW8YmOc','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','The Big-M method','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"big-m","rule":null,"mode":"practice","arithmetic":"dictionary","seed":"","title":"The Big-M method","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735063083,0);
INSERT INTO "sessions" VALUES('S2M03WEw7cGnJpil','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','Two phases with artificials','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"artificial","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two phases with artificials","notes":[],"basis":["x1","a2","s3"],"version":1,"on_path":null}',NULL,NULL,1797735063190,0);
INSERT INTO "sessions" VALUES('f5gd4vtN86SWET4R','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','A bound flip','{"activity":"bounded","problem":{"c":["2","3"],"A":[["1","2"],["1","0"],["0","1"]],"b":["10","6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"2","x2":"3"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},null,"10",""],[{"x1":"1"},null,"6",""],[{"x2":"1"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"10"],[1,1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"bounded","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A bound flip","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735063204,0);
INSERT INTO "sessions" VALUES('NcO0tJvKC1vkTzF3','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','Set up the tableau','{"activity":"set-up","problem":{"c":["-3","-2"],"A":[["-1","-2"],["2","1"],["-2","-1"],["3","-1"]],"b":["-4","5","-5","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"3","x2":"2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},"4",null,""],[{"x1":"2","x2":"1"},"5","5",""],[{"x2":"1","x1":"-3"},"-6",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,-1,"4"],[1,1,"5"],[1,-1,"5"],[2,-1,"-6"]]},"given_as_dictionary":false,"start":[]},"method":"set-up","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Set up the tableau","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735063249,0);
INSERT INTO "sessions" VALUES('0sBTrVcAQBgBNK3L','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735064092,0);
INSERT INTO "sessions" VALUES('z9zAYk7cPIDm3OFu','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-10","-4","-2","2"],"A":[["-3","0","-1","1"],["-2","1","-2","2"],["1","-1","1","-1"]],"b":["-3","1","3"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3_plus","z3",3],["x3_minus","z4",4]],"slacks":[["w1","y1",5],["w2","y2",6],["w3","y3",7]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"-10","x2":"-4","x3":"-2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3",null,null,false]],"constraints":[[{"x1":"3","x3":"1"},"3",null,""],[{"x1":"-2","x2":"1","x3":"-2"},null,"1",""],[{"x1":"1","x2":"-1","x3":"1"},null,"3",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3_plus":1,"x3_minus":-1}]],"sides":[[0,-1,"3"],[1,1,"1"],[2,1,"3"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735064092,0);
INSERT INTO "sessions" VALUES('WUbuY2r0oWEjCRnV','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","6"],"A":[["-1","2"],["1","1"]],"b":["5","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735064211,0);
INSERT INTO "sessions" VALUES('05LME63qr5Bu5XzU','homework','Problem 2: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735064211,0);
INSERT INTO "sessions" VALUES('Z6jL7SX86zXt5Pac','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["4","0"],"A":[["1","0"],["2","-1"]],"b":["2","2"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735064293,0);
INSERT INTO "sessions" VALUES('PylyMWqTFDFJZD0z','ddd0c86a21b022cdd1e172b38bfc1c3f86350626e51726655c8f91f70d52271f','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["4","2"],"A":[["2","2"],["2","1"]],"b":["10","12"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}','path',1,1797735064998,0);
INSERT INTO "sessions" VALUES('BblwQoegpmYtc1eX','ddd0c86a21b022cdd1e172b38bfc1c3f86350626e51726655c8f91f70d52271f','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["5","4"],"A":[["3","3"],["1","2"]],"b":["6","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}','path',2,1797735065052,0);
INSERT INTO "sessions" VALUES('MjGKhyHHUsEiDdUN','ddd0c86a21b022cdd1e172b38bfc1c3f86350626e51726655c8f91f70d52271f','The simplex method, problem 1','{"activity":"pivoting","problem":{"c":["4","1","5"],"A":[["0","-1","1"],["2","1","-2"],["0","0","1"]],"b":["2","1","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 1","notes":[],"basis":[],"version":1,"on_path":["primal","cues",null,0]}','path',3,1797735065095,0);
INSERT INTO "sessions" VALUES('nsWIoDSAdkRCyFKO','ddd0c86a21b022cdd1e172b38bfc1c3f86350626e51726655c8f91f70d52271f','The simplex method, problem 2','{"activity":"pivoting","problem":{"c":["2","6","-4"],"A":[["1","1","1"],["0","0","1"],["0","2","1"]],"b":["3","0","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 2","notes":[],"basis":[],"version":1,"on_path":["primal","alone","smallest_constant",0]}','path',4,1797735065157,0);
INSERT INTO "sessions" VALUES('h39weW12F9D8g3m6','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"few","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065174,0);
INSERT INTO "sessions" VALUES('ByS8glEHRkCMxoj5','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','A workshop','{"activity":"linear-program","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"linear-program","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"A workshop","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065233,0);
INSERT INTO "sessions" VALUES('C9eI9QunB7BGwPgZ','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','One pivot by substitution','{"activity":"substitution","problem":{"c":["3","2"],"A":[["2","2"],["1","3"]],"b":["8","9"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"substitution","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"One pivot by substitution","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065327,0);
INSERT INTO "sessions" VALUES('E5FOgNjwB0yRFI3M','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','The ratio test','{"activity":"ratio-test","problem":{"c":["-1","3","-2"],"A":[["1","1","2"],["2","-1","1"],["1","4","-1"]],"b":["6","3","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"ratio-test","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The ratio test","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065422,0);
INSERT INTO "sessions" VALUES('QJtHLhaTn8IteQZy','ab6656a9833fbec159573a576247eff0784a82f730e381665e95aaabe2917923','Bounds from the constraints','{"activity":"dual-bound","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"dual-bound","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Bounds from the constraints","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065519,0);
INSERT INTO "sessions" VALUES('Do44glUcLwFHLtwA','d7d37cfc6212cd3c07489a5b364f2180f7fbb14aa63dadd209c2d231088e890d','Two variables','{"activity":"pivoting","problem":{"c":["3","2"],"A":[["-1","3"],["1","1"],["2","-1"]],"b":["12","8","10"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two variables","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797735065656,1);
INSERT INTO "sessions" VALUES('q6VHUEa26qRZHCO1','homework','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["3","2"],"A":[["2","1"],["2","2"]],"b":["9","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}',NULL,NULL,1797735065692,0);
INSERT INTO "sessions" VALUES('iTEXXCyOJnCD5y4c','homework','Phase I: finding a start, problem 1','{"activity":"pivoting","problem":{"c":["3","3","-5"],"A":[["-1","2","-1"],["1","1","-1"],["-1","0","0"]],"b":["1","5","-6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Phase I: finding a start, problem 1","notes":[],"basis":[],"version":1,"on_path":["two-phase","cues",null,0]}',NULL,NULL,1797735065692,0);
INSERT INTO "sessions" VALUES('R5v1G7lrzHSEGdAp','homework','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["4","2"],"A":[["1","2"],["2","2"]],"b":["7","12"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}',NULL,NULL,1797735065880,0);
INSERT INTO "sessions" VALUES('i7sEmdne7PsFmP7k','homework','Phase I: finding a start, problem 2','{"activity":"pivoting","problem":{"c":["-6","-5","4"],"A":[["1","0","-1"],["-1","-1","-2"],["0","-1","1"]],"b":["1","-5","-1"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Phase I: finding a start, problem 2","notes":[],"basis":[],"version":1,"on_path":["two-phase","alone",null,0]}',NULL,NULL,1797735065880,0);
INSERT INTO "sessions" VALUES('jvRSNrx8NmwwB7BY','homework','Phase I: finding a start, problem 3','{"activity":"pivoting","problem":{"c":["-3","1","-2"],"A":[["-1","0","-1"],["2","-1","-1"],["1","1","-2"]],"b":["2","-1","-3"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Phase I: finding a start, problem 3","notes":[],"basis":[],"version":1,"on_path":["two-phase","ratios",null,0.5]}',NULL,NULL,1797735066239,0);
CREATE TABLE sign_ins (
	token_hash VARCHAR(64) NOT NULL,
	instructor_id INTEGER,
	student_id VARCHAR(32),
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (token_hash),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
CREATE TABLE students (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	person TEXT NOT NULL,
	link VARCHAR(64) NOT NULL,
	preview_for INTEGER, is_dropped BOOLEAN DEFAULT 0 NOT NULL, is_self_enrolled BOOLEAN DEFAULT 0 NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	UNIQUE (link),
	FOREIGN KEY(preview_for) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "students" VALUES('6knzasM57n74wr7r','jIMfEiAymfm99jEc',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','QHcNykdTfyjyzzFA8JN77VtJ',NULL,0,0);
INSERT INTO "students" VALUES('1uJ1H8FoBozX0dfj','jIMfEiAymfm99jEc',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','RSqxB9lBj2AtlyLDfyonoquq',NULL,0,0);
INSERT INTO "students" VALUES('CrVQCJIWA6T2l3uy','jIMfEiAymfm99jEc',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','kMu9Evoi9CsprbLunjNev9qV',NULL,1,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'jIMfEiAymfm99jEc','owner');
INSERT INTO "teaching" VALUES(2,'jIMfEiAymfm99jEc','assistant');
CREATE TABLE usage (
	counter VARCHAR(64) NOT NULL,
	amount BIGINT NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (counter)
);
CREATE TABLE votes (
	code VARCHAR(16) NOT NULL,
	voter VARCHAR(64) NOT NULL,
	move TEXT NOT NULL,
	PRIMARY KEY (code, voter),
	FOREIGN KEY(code) REFERENCES lectures (code) ON DELETE CASCADE
);
CREATE UNIQUE INDEX sessions_of_a_set ON sessions (owner, practice_set, place);
CREATE INDEX ix_students_course_id ON students (course_id);
CREATE INDEX ix_assignments_course_id ON assignments (course_id);
CREATE INDEX ix_sign_ins_expires_at ON sign_ins (expires_at);
CREATE INDEX ix_sign_ins_student_id ON sign_ins (student_id);
CREATE INDEX ix_guesses_counter ON guesses (counter);
CREATE INDEX ix_guesses_expires_at ON guesses (expires_at);
CREATE INDEX ix_usage_expires_at ON usage (expires_at);
CREATE INDEX solving_moves ON moves (session_id, revision) WHERE mark = 'solved';
CREATE INDEX early_mistakes ON moves (session_id, slip) WHERE mark = 'mistake' AND mistakes <= 50;
CREATE INDEX ix_attempts_student_id ON attempts (student_id);
CREATE INDEX ix_changes_student_id ON changes (student_id);
CREATE INDEX ix_changes_course_id ON changes (course_id);
CREATE INDEX ix_mail_state ON mail (state);
COMMIT;
