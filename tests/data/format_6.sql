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
INSERT INTO "adjustments" VALUES('N61pqaEWG4s5NpxC','V72FpRI4g2RFi6ib',NULL,1.0,'Oral',0);
INSERT INTO "adjustments" VALUES('N61pqaEWG4s5NpxC','KG8vy8uqRaEktSC7',NULL,2.0,'Oral',0);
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
INSERT INTO "assignments" VALUES('N61pqaEWG4s5NpxC','zHO5U8NzaFiVMNQI','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"c_mu":null,"b_mu":null,"klee_minty":null,"dictionary":null,"network":null,"portfolio":null,"game":null,"fit":null,"transport":null,"assignment":null,"shortest_path":null,"max_flow":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','f61575e143cdd5b463ebafb85a06cf1c79444e49508cf29683a34ddc375f7d49','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", null]',NULL);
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
INSERT INTO "attempts" VALUES('N61pqaEWG4s5NpxC','5JtVME9tfcapkssK',1,1,'0BQ8MY2HCSikTkTE',1797770414354,NULL);
INSERT INTO "attempts" VALUES('N61pqaEWG4s5NpxC','5JtVME9tfcapkssK',2,1,'M2N9kjf515NlVAnC',1797770414354,NULL);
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
INSERT INTO "changes" VALUES(2,'zHO5U8NzaFiVMNQI',NULL,1797770414445,'teacher',NULL,'','Linked to “Course LP” in the LMS.');
INSERT INTO "changes" VALUES(3,'zHO5U8NzaFiVMNQI','5JtVME9tfcapkssK',1797770414597,'teacher',NULL,'','The record of Müller, Zoë was merged into this one.');
INSERT INTO "changes" VALUES(4,'zHO5U8NzaFiVMNQI','V72FpRI4g2RFi6ib',1797770414602,'teacher',NULL,'','The record of =1+1 was merged into this one.');
INSERT INTO "changes" VALUES(5,'zHO5U8NzaFiVMNQI','KG8vy8uqRaEktSC7',1797770414607,'teacher',NULL,'','The record of <b>Third</b> was merged into this one.');
INSERT INTO "changes" VALUES(6,'zHO5U8NzaFiVMNQI',NULL,1797770414611,'The LMS',NULL,'','Helper is now an assistant.');
INSERT INTO "changes" VALUES(7,'zHO5U8NzaFiVMNQI','V72FpRI4g2RFi6ib',1797770414623,'teacher','N61pqaEWG4s5NpxC','Week 2','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(8,'zHO5U8NzaFiVMNQI','KG8vy8uqRaEktSC7',1797770414632,'teacher','N61pqaEWG4s5NpxC','Week 2','Override: none → 2. Reason: none → “Oral”.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('zHO5U8NzaFiVMNQI','LP','Europe/Paris',NULL,1797770414116,'',0,'',1,NULL);
INSERT INTO "courses" VALUES('kr46CJOyhBFx6H0v','Next term','UTC',NULL,1797770414645,'',0,'',0,NULL);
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
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$IJbYmwgpCzOlBq21zMfFUA$vkmotgFNW4BNiSxKsWMEfTpMhWsKMrT/9MIPKenOQKQ',1);
INSERT INTO "instructors" VALUES(2,'From the LMS','from the lms
7mGe2LjWKBYLyNyeeT5NRkRW','',1);
INSERT INTO "instructors" VALUES(3,'Helper','helper
ql7BG2BSm7AqjbFfzm0BBn4U','',0);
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
INSERT INTO "lms_copies" VALUES('kr46CJOyhBFx6H0v','N61pqaEWG4s5NpxC','N61pqaEWG4s5NpxC',NULL);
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
INSERT INTO "lms_courses" VALUES('zHO5U8NzaFiVMNQI','7c865d31263f6f8d03c38068f67b7a23','deployment-1','lp','Course LP','https://lms.example.edu/members','https://lms.example.edu/items',1797770414442,1797770414610,NULL,'');
INSERT INTO "lms_courses" VALUES('kr46CJOyhBFx6H0v','7c865d31263f6f8d03c38068f67b7a23','deployment-1','next','Next term','','',1797770414645,1797770414645,NULL,'');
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
INSERT INTO "lms_line_items" VALUES('xazUuwCwaUC0qsQd','zHO5U8NzaFiVMNQI','link-1','N61pqaEWG4s5NpxC','https://lms.example.edu/items/1',NULL,'Week 2',0,0);
CREATE TABLE lms_platforms (
	id VARCHAR(32) NOT NULL,
	registration TEXT NOT NULL,
	failures INTEGER DEFAULT '0' NOT NULL,
	paused_until BIGINT DEFAULT '0' NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "lms_platforms" VALUES('7c865d31263f6f8d03c38068f67b7a23','{"issuer":"https://lms.example.edu","client_id":"client-1","deployments":["deployment-1"],"auth_url":"https://lms.example.edu/auth","token_url":"https://lms.example.edu/token","keys_url":"https://lms.example.edu/keys","token_audience":"","hosts":["https://school.example.edu"]}',0,0);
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
INSERT INTO "lms_scores" VALUES('xazUuwCwaUC0qsQd','5JtVME9tfcapkssK','waiting','',0,1797770414638,1797770414641,0,0,0,'');
INSERT INTO "lms_scores" VALUES('xazUuwCwaUC0qsQd','V72FpRI4g2RFi6ib','sent','',0,NULL,1797770414641,0,0,0,'[1.0, 3.0, true, null]');
INSERT INTO "lms_scores" VALUES('xazUuwCwaUC0qsQd','KG8vy8uqRaEktSC7','refused','The LMS answered 422.',0,NULL,1797770414641,0,0,0,'');
CREATE TABLE lms_staff (
	course_id VARCHAR(32) NOT NULL,
	subject VARCHAR(255) NOT NULL,
	launched_at BIGINT NOT NULL,
	listed_as VARCHAR(16),
	PRIMARY KEY (course_id, subject),
	FOREIGN KEY(course_id) REFERENCES lms_courses (course_id) ON DELETE CASCADE
);
INSERT INTO "lms_staff" VALUES('zHO5U8NzaFiVMNQI','h',1797770414610,NULL);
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
INSERT INTO "lms_students" VALUES('5JtVME9tfcapkssK','zHO5U8NzaFiVMNQI','https://lms.example.edu','u0','{"name":"Müller, Zoë"}',1,1797770414449);
INSERT INTO "lms_students" VALUES('V72FpRI4g2RFi6ib','zHO5U8NzaFiVMNQI','https://lms.example.edu','u1','{"name":"=1+1"}',1,1797770414600);
INSERT INTO "lms_students" VALUES('KG8vy8uqRaEktSC7','zHO5U8NzaFiVMNQI','https://lms.example.edu','u2','{"name":"<b>Third</b>"}',1,1797770414604);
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
INSERT INTO "moves" VALUES('0BQ8MY2HCSikTkTE',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take the least.",{}],["message","You took the largest ratio, or had the ratios upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797770414392,NULL,0,0,0);
INSERT INTO "moves" VALUES('0BQ8MY2HCSikTkTE',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797770414401,2,1,1,2);
INSERT INTO "moves" VALUES('0BQ8MY2HCSikTkTE',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797770414409,1,3,2,1);
INSERT INTO "moves" VALUES('0BQ8MY2HCSikTkTE',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797770414416,NULL,5,3,0);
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
INSERT INTO "sessions" VALUES('0BQ8MY2HCSikTkTE','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797770414350,0);
INSERT INTO "sessions" VALUES('M2N9kjf515NlVAnC','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-4","-11","4"],"A":[["2","0","2"],["-2","-4","-1"],["-1","1","4"],["1","-1","-4"]],"b":["12","-10","8","-8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6],["w4","y4",7]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"-4","x2":"-11","x3":"4"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"2","x3":"2"},null,"12",""],[{"x1":"2","x2":"4","x3":"1"},"10",null,""],[{"x1":"-1","x2":"1","x3":"4"},"8","8",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,1,"12"],[1,-1,"10"],[2,1,"8"],[2,-1,"8"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797770414350,0);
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
INSERT INTO "students" VALUES('5JtVME9tfcapkssK','zHO5U8NzaFiVMNQI',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','JwOhaccIwsq23Y90OCMJhr0R',NULL,0,0);
INSERT INTO "students" VALUES('V72FpRI4g2RFi6ib','zHO5U8NzaFiVMNQI',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','Cu0pJf80tfS7tLe8ZdWYCPes',NULL,0,0);
INSERT INTO "students" VALUES('KG8vy8uqRaEktSC7','zHO5U8NzaFiVMNQI',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','6YB8WfkwwJESI1FsHJHJMqkq',NULL,0,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'zHO5U8NzaFiVMNQI','owner');
INSERT INTO "teaching" VALUES(3,'zHO5U8NzaFiVMNQI','assistant');
INSERT INTO "teaching" VALUES(1,'kr46CJOyhBFx6H0v','owner');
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
CREATE INDEX ix_lms_courses_sync_at ON lms_courses (sync_at);
CREATE UNIQUE INDEX lms_contexts ON lms_courses (platform_id, deployment, context);
CREATE INDEX ix_lms_instructors_instructor_id ON lms_instructors (instructor_id);
CREATE UNIQUE INDEX lms_subjects ON lms_students (course_id, issuer, subject);
CREATE INDEX ix_lms_line_items_assignment_id ON lms_line_items (assignment_id);
CREATE UNIQUE INDEX lms_links ON lms_line_items (course_id, link);
CREATE INDEX ix_lms_scores_student_id ON lms_scores (student_id);
CREATE INDEX ix_lms_scores_due_at ON lms_scores (due_at);
COMMIT;
