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
INSERT INTO "adjustments" VALUES('rgHKXMFQgaJkM4Lu','nfZXghKzuBIkXja4',NULL,1.0,'Oral',0);
INSERT INTO "adjustments" VALUES('rgHKXMFQgaJkM4Lu','eBfmN1zNhy3Uxdzi',NULL,2.0,'Oral',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('6');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL, weight DOUBLE,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('rgHKXMFQgaJkM4Lu','j34dZWk4BPvGCRTO','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"c_mu":null,"b_mu":null,"klee_minty":null,"dictionary":null,"network":null,"portfolio":null,"game":null,"fit":null,"transport":null,"assignment":null,"shortest_path":null,"max_flow":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','54d69e1258e1a56818c2e64d2d299a651ddc94c77eb0bdf63ecc4e782a572416','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", null]',NULL);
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
INSERT INTO "attempts" VALUES('rgHKXMFQgaJkM4Lu','LGZNLFIiRuxbvHH7',1,1,'5U1CUc9J8YYHJh2M',1797770422770,NULL);
INSERT INTO "attempts" VALUES('rgHKXMFQgaJkM4Lu','LGZNLFIiRuxbvHH7',2,1,'ddlE7NGGilPmA3mH',1797770422770,NULL);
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
INSERT INTO "changes" VALUES(2,'j34dZWk4BPvGCRTO',NULL,1797770422847,'teacher',NULL,'','Linked to “Course LP” in the LMS.');
INSERT INTO "changes" VALUES(3,'j34dZWk4BPvGCRTO','LGZNLFIiRuxbvHH7',1797770423027,'teacher',NULL,'','The record of Müller, Zoë was merged into this one.');
INSERT INTO "changes" VALUES(4,'j34dZWk4BPvGCRTO','nfZXghKzuBIkXja4',1797770423035,'teacher',NULL,'','The record of =1+1 was merged into this one.');
INSERT INTO "changes" VALUES(5,'j34dZWk4BPvGCRTO','eBfmN1zNhy3Uxdzi',1797770423043,'teacher',NULL,'','The record of <b>Third</b> was merged into this one.');
INSERT INTO "changes" VALUES(6,'j34dZWk4BPvGCRTO',NULL,1797770423049,'The LMS',NULL,'','Helper is now an assistant.');
INSERT INTO "changes" VALUES(7,'j34dZWk4BPvGCRTO','nfZXghKzuBIkXja4',1797770423062,'teacher','rgHKXMFQgaJkM4Lu','Week 2','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(8,'j34dZWk4BPvGCRTO','eBfmN1zNhy3Uxdzi',1797770423073,'teacher','rgHKXMFQgaJkM4Lu','Week 2','Override: none → 2. Reason: none → “Oral”.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('j34dZWk4BPvGCRTO','LP','Europe/Paris',NULL,1797770422538,'',0,'',1,NULL);
INSERT INTO "courses" VALUES('d9CAXWvSvndSA1wV','Next term','UTC',NULL,1797770423089,'',0,'',0,NULL);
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
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$GqzmYBROONwgHRw6PL+9DQ$ECXB/vFJiu2wNb86oPinbC9LWRNuccuY52C6HEKT4Oc',1);
INSERT INTO "instructors" VALUES(2,'From the LMS','from the lms
jvLrVaUdscRq5enUYtk6ZYIE','',1);
INSERT INTO "instructors" VALUES(3,'Helper','helper
PErB5uqai3nnYGJOZC9gL1Ak','',0);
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
CREATE TABLE lms_copies (
	course_id VARCHAR(32) NOT NULL,
	named VARCHAR(32) NOT NULL,
	original_id VARCHAR(32),
	copy_id VARCHAR(32),
	PRIMARY KEY (course_id, named),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(original_id) REFERENCES assignments (id) ON DELETE SET NULL,
	FOREIGN KEY(copy_id) REFERENCES assignments (id) ON DELETE SET NULL
);
INSERT INTO "lms_copies" VALUES('d9CAXWvSvndSA1wV','rgHKXMFQgaJkM4Lu','rgHKXMFQgaJkM4Lu',NULL);
CREATE TABLE lms_courses (
	course_id VARCHAR(32) NOT NULL,
	platform_id VARCHAR(32) NOT NULL,
	deployment VARCHAR(255) NOT NULL,
	context VARCHAR(255) NOT NULL,
	title TEXT NOT NULL,
	members_url TEXT NOT NULL,
	line_items_url TEXT NOT NULL,
	launched_at BIGINT NOT NULL,
	sync_at BIGINT,
	synced_at BIGINT,
	sync_failure TEXT DEFAULT '' NOT NULL,
	PRIMARY KEY (course_id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE,
	FOREIGN KEY(platform_id) REFERENCES lms_platforms (id) ON DELETE CASCADE
);
INSERT INTO "lms_courses" VALUES('j34dZWk4BPvGCRTO','7c865d31263f6f8d03c38068f67b7a23','deployment-1','lp','Course LP','https://lms.example.edu/members','https://lms.example.edu/items',1797770422845,1797770423048,NULL,'');
INSERT INTO "lms_courses" VALUES('d9CAXWvSvndSA1wV','7c865d31263f6f8d03c38068f67b7a23','deployment-1','next','Next term','','',1797770423089,1797770423089,NULL,'');
CREATE TABLE lms_instructors (
	issuer VARCHAR(255) NOT NULL,
	subject VARCHAR(255) NOT NULL,
	instructor_id INTEGER NOT NULL,
	PRIMARY KEY (issuer, subject),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE
);
INSERT INTO "lms_instructors" VALUES('https://lms.example.edu','t',1);
INSERT INTO "lms_instructors" VALUES('https://lms.example.edu','h',3);
CREATE TABLE lms_keys (
	id INTEGER NOT NULL,
	private_key TEXT NOT NULL,
	retired_at BIGINT,
	PRIMARY KEY (id)
);
CREATE TABLE lms_line_items (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	link VARCHAR(255) NOT NULL,
	assignment_id VARCHAR(32),
	url TEXT NOT NULL,
	resource TEXT,
	title TEXT NOT NULL,
	failures INTEGER DEFAULT '0' NOT NULL,
	paused_until BIGINT DEFAULT '0' NOT NULL,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES lms_courses (course_id) ON DELETE CASCADE,
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE SET NULL
);
INSERT INTO "lms_line_items" VALUES('kkzV1qTbJSN5l75t','j34dZWk4BPvGCRTO','link-1','rgHKXMFQgaJkM4Lu','https://lms.example.edu/items/1',NULL,'Week 2',0,0);
CREATE TABLE lms_platforms (
	id VARCHAR(32) NOT NULL,
	registration TEXT NOT NULL,
	is_allowed BOOLEAN NOT NULL,
	failures INTEGER DEFAULT '0' NOT NULL,
	paused_until BIGINT DEFAULT '0' NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "lms_platforms" VALUES('7c865d31263f6f8d03c38068f67b7a23','{"issuer":"https://lms.example.edu","client_id":"client-1","deployments":["deployment-1"],"auth_url":"https://lms.example.edu/auth","token_url":"https://lms.example.edu/token","keys_url":"https://lms.example.edu/keys","token_audience":"","hosts":["https://school.example.edu"]}',1,0,0);
CREATE TABLE lms_scores (
	line_item_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	state VARCHAR(16) NOT NULL,
	reason TEXT DEFAULT '' NOT NULL,
	changes INTEGER DEFAULT '0' NOT NULL,
	due_at BIGINT,
	taken_at BIGINT DEFAULT '0' NOT NULL,
	is_taken BOOLEAN DEFAULT 0 NOT NULL,
	failures INTEGER DEFAULT '0' NOT NULL,
	is_submitted BOOLEAN DEFAULT 0 NOT NULL,
	sent TEXT DEFAULT '' NOT NULL,
	PRIMARY KEY (line_item_id, student_id),
	FOREIGN KEY(line_item_id) REFERENCES lms_line_items (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE
);
INSERT INTO "lms_scores" VALUES('kkzV1qTbJSN5l75t','LGZNLFIiRuxbvHH7','waiting','',0,1797770423078,1797770423082,0,0,0,'');
INSERT INTO "lms_scores" VALUES('kkzV1qTbJSN5l75t','nfZXghKzuBIkXja4','sent','',0,NULL,1797770423082,0,0,0,'[1.0, 3.0, true, null]');
INSERT INTO "lms_scores" VALUES('kkzV1qTbJSN5l75t','eBfmN1zNhy3Uxdzi','refused','The LMS answered 422.',0,NULL,1797770423082,0,0,0,'');
CREATE TABLE lms_staff (
	course_id VARCHAR(32) NOT NULL,
	subject VARCHAR(255) NOT NULL,
	launched_at BIGINT NOT NULL,
	listed_as VARCHAR(16),
	PRIMARY KEY (course_id, subject),
	FOREIGN KEY(course_id) REFERENCES lms_courses (course_id) ON DELETE CASCADE
);
INSERT INTO "lms_staff" VALUES('j34dZWk4BPvGCRTO','h',1797770423047,NULL);
CREATE TABLE lms_students (
	student_id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	issuer VARCHAR(255) NOT NULL,
	subject VARCHAR(255) NOT NULL,
	person TEXT NOT NULL,
	is_listed BOOLEAN NOT NULL,
	seen_at BIGINT NOT NULL,
	PRIMARY KEY (student_id),
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "lms_students" VALUES('LGZNLFIiRuxbvHH7','j34dZWk4BPvGCRTO','https://lms.example.edu','u0','{"name":"Müller, Zoë"}',1,1797770423014);
INSERT INTO "lms_students" VALUES('nfZXghKzuBIkXja4','j34dZWk4BPvGCRTO','https://lms.example.edu','u1','{"name":"=1+1"}',1,1797770423031);
INSERT INTO "lms_students" VALUES('eBfmN1zNhy3Uxdzi','j34dZWk4BPvGCRTO','https://lms.example.edu','u2','{"name":"<b>Third</b>"}',1,1797770423038);
CREATE TABLE lms_tickets (
	token_hash VARCHAR(64) NOT NULL,
	content TEXT NOT NULL,
	expires_at BIGINT NOT NULL,
	PRIMARY KEY (token_hash)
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
INSERT INTO "moves" VALUES('5U1CUc9J8YYHJh2M',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take the least.",{}],["message","You took the largest ratio, or had the ratios upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797770422800,NULL,0,0,0);
INSERT INTO "moves" VALUES('5U1CUc9J8YYHJh2M',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797770422809,2,1,1,2);
INSERT INTO "moves" VALUES('5U1CUc9J8YYHJh2M',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797770422816,1,3,2,1);
INSERT INTO "moves" VALUES('5U1CUc9J8YYHJh2M',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797770422823,NULL,5,3,0);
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
INSERT INTO "sessions" VALUES('5U1CUc9J8YYHJh2M','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797770422768,0);
INSERT INTO "sessions" VALUES('ddlE7NGGilPmA3mH','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["5","2","4"],"A":[["-1","-1","-2"],["1","1","2"],["4","0","2"],["-1","2","0"]],"b":["-5","5","13","1"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6],["w4","y4",7]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"-5","x2":"-2","x3":"-4"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"-1","x2":"-1","x3":"-2"},"-5","-5",""],[{"x1":"4","x3":"2"},null,"13",""],[{"x1":"1","x2":"-2"},"-1",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,1,"-5"],[0,-1,"-5"],[1,1,"13"],[2,-1,"-1"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797770422768,0);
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
INSERT INTO "students" VALUES('LGZNLFIiRuxbvHH7','j34dZWk4BPvGCRTO',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','y3J4KG0pEJE6POFkJUWhkg6h',NULL,0,0);
INSERT INTO "students" VALUES('nfZXghKzuBIkXja4','j34dZWk4BPvGCRTO',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','zrKwFPFkCfs9DJLNohdrAbAo',NULL,0,0);
INSERT INTO "students" VALUES('eBfmN1zNhy3Uxdzi','j34dZWk4BPvGCRTO',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','2E5kfOE61ANN6hmIfilsrklA',NULL,0,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'j34dZWk4BPvGCRTO','owner');
INSERT INTO "teaching" VALUES(3,'j34dZWk4BPvGCRTO','assistant');
INSERT INTO "teaching" VALUES(1,'d9CAXWvSvndSA1wV','owner');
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
CREATE INDEX ix_sign_ins_student_id ON sign_ins (student_id);
CREATE INDEX ix_sign_ins_expires_at ON sign_ins (expires_at);
CREATE INDEX ix_guesses_expires_at ON guesses (expires_at);
CREATE INDEX ix_guesses_counter ON guesses (counter);
CREATE INDEX ix_usage_expires_at ON usage (expires_at);
CREATE INDEX solving_moves ON moves (session_id, revision) WHERE mark = 'solved';
CREATE INDEX early_mistakes ON moves (session_id, slip) WHERE mark = 'mistake' AND mistakes <= 50;
CREATE INDEX ix_attempts_student_id ON attempts (student_id);
CREATE INDEX ix_changes_course_id ON changes (course_id);
CREATE INDEX ix_changes_student_id ON changes (student_id);
CREATE INDEX ix_mail_state ON mail (state);
CREATE INDEX ix_lms_tickets_expires_at ON lms_tickets (expires_at);
CREATE UNIQUE INDEX lms_contexts ON lms_courses (platform_id, deployment, context);
CREATE INDEX ix_lms_courses_sync_at ON lms_courses (sync_at);
CREATE INDEX ix_lms_instructors_instructor_id ON lms_instructors (instructor_id);
CREATE UNIQUE INDEX lms_subjects ON lms_students (course_id, issuer, subject);
CREATE UNIQUE INDEX lms_links ON lms_line_items (course_id, link);
CREATE INDEX ix_lms_line_items_assignment_id ON lms_line_items (assignment_id);
CREATE INDEX ix_lms_scores_student_id ON lms_scores (student_id);
CREATE INDEX ix_lms_scores_due_at ON lms_scores (due_at);
COMMIT;
