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
INSERT INTO "adjustments" VALUES('qPu47uVRDUOFLKjJ','8uTsfA24wgaS7DzT',NULL,NULL,'',15);
INSERT INTO "adjustments" VALUES('qPu47uVRDUOFLKjJ','y7wb0fzujLOTnwTJ',NULL,1.0,'Oral',0);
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
INSERT INTO "assignments" VALUES('refEJVcFX6K5NHot','nCDcTeVePu3VHbPM','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','51ff929e957d61771f9b3f1415c7c8896adc068cfc8fcbd9ce8af330b95a73b6','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", null]',NULL);
INSERT INTO "assignments" VALUES('qPu47uVRDUOFLKjJ','nCDcTeVePu3VHbPM','{"title":"Quiz","due":"2099-02-01T00:00:00Z","opens":null,"late_credit":0.5,"penalty":0.1,"floor":0.5,"scoring":"steps","time_limit":30,"instructions":"","parts":[{"kind":"primal","problem":null,"count":1,"rows":2,"columns":2,"nodes":6,"difficulty":"easy","outcome":null,"method":null,"rule":null,"hints":true,"cues":false,"arithmetic":"ratios","points":1.0,"instructions":"On paper","tries":2,"void":null,"stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":"left-out","stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":3.0,"instructions":"","tries":1,"void":null,"stands_in_for":2}]}','83ed5b8e2741c9354792e6e38ade95b2c5369a0191338dce3a9d44b1c7d2cc5b','[null, "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}", "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"basis\":[],\"version\":1,\"on_path\":null}"]',2.0);
INSERT INTO "assignments" VALUES('jKe7xy9bMmbr1Rvl','nCDcTeVePu3VHbPM','{"title":"Units","due":"2099-03-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":null,"unit":"slacks","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":null,"problem":null,"unit":"two-phase","count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','deccd4ae1e6abb8b42a30ea319aec10d87b564eaa36e14477aa0b44878e6205e','[null, null]',NULL);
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
INSERT INTO "attempts" VALUES('refEJVcFX6K5NHot','8W16SO2ao2q34rBx',1,1,'pAFRX9yeUQGZmmbl',1797736102286,NULL);
INSERT INTO "attempts" VALUES('refEJVcFX6K5NHot','8W16SO2ao2q34rBx',2,1,'wghGr8DANpdVgbu0',1797736102286,NULL);
INSERT INTO "attempts" VALUES('qPu47uVRDUOFLKjJ','8uTsfA24wgaS7DzT',1,1,'HvlSH6LvLRYAJeQe',1797736102400,NULL);
INSERT INTO "attempts" VALUES('qPu47uVRDUOFLKjJ','8uTsfA24wgaS7DzT',2,1,'ofh1WqRPkPYjeCOM',1797736102400,NULL);
INSERT INTO "attempts" VALUES('qPu47uVRDUOFLKjJ','8uTsfA24wgaS7DzT',1,2,'BH7VpQ2rOI72gIq6',1797736102459,NULL);
INSERT INTO "attempts" VALUES('jKe7xy9bMmbr1Rvl','8uTsfA24wgaS7DzT',1,1,'Ax3HicyjpiM5scFW',1797736103332,0.0);
INSERT INTO "attempts" VALUES('jKe7xy9bMmbr1Rvl','8uTsfA24wgaS7DzT',2,1,'VbzII1h5UFimzdpq',1797736103332,0.0);
INSERT INTO "attempts" VALUES('jKe7xy9bMmbr1Rvl','8uTsfA24wgaS7DzT',1,2,'k5hGonfNr7PLYyGi',1797736103436,1.0);
INSERT INTO "attempts" VALUES('jKe7xy9bMmbr1Rvl','8uTsfA24wgaS7DzT',2,2,'8y0u8T0Veh5CgYOE',1797736103436,0.0);
INSERT INTO "attempts" VALUES('jKe7xy9bMmbr1Rvl','8uTsfA24wgaS7DzT',2,3,'ZONqGxVSU4gHBRB1',1797736103529,0.5);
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
INSERT INTO "changes" VALUES(1,'nCDcTeVePu3VHbPM','8uTsfA24wgaS7DzT',1797736102500,'teacher','qPu47uVRDUOFLKjJ','Quiz','Regraded: 1.1667 of 2 → 1.8333 of 4.');
INSERT INTO "changes" VALUES(2,'nCDcTeVePu3VHbPM',NULL,1797736102500,'teacher','qPu47uVRDUOFLKjJ','Quiz','Part 2, voided: none → “left-out”. Part 3 was added, and the better of it and part 2 counts.');
INSERT INTO "changes" VALUES(3,'nCDcTeVePu3VHbPM',NULL,1797736102675,'helper',NULL,'','helper is now an assistant.');
INSERT INTO "changes" VALUES(4,'nCDcTeVePu3VHbPM','8uTsfA24wgaS7DzT',1797736102694,'helper','qPu47uVRDUOFLKjJ','Quiz','Extra minutes: 0 → 15.');
INSERT INTO "changes" VALUES(5,'nCDcTeVePu3VHbPM','y7wb0fzujLOTnwTJ',1797736102705,'helper','qPu47uVRDUOFLKjJ','Quiz','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(6,'nCDcTeVePu3VHbPM','y7wb0fzujLOTnwTJ',1797736102714,'teacher',NULL,'','Marked as dropped.');
INSERT INTO "changes" VALUES(7,'nCDcTeVePu3VHbPM',NULL,1797736102723,'teacher','qPu47uVRDUOFLKjJ','Quiz','Weight: its points → 2.');
INSERT INTO "changes" VALUES(8,'nCDcTeVePu3VHbPM',NULL,1797736102723,'teacher',NULL,'','Lowest scores dropped: 0 → 1.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL, book VARCHAR(32),
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('nCDcTeVePu3VHbPM','Tableaus','UTC',NULL,1797736102020,'example.edu',1,'',1,'taha');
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
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$ZsX0GSbXNwN3OM/ZOuaUNg$OyHjUqriCUWlQURwiy1I7MqUSW1L6qgZUCh45kBL9kg',1);
INSERT INTO "instructors" VALUES(2,'helper','helper','$argon2id$v=19$m=65536,t=3,p=4$ynt8PVGDiaRT81Mq3u/A1g$RaYeRDXmVMJYDJTP3Yo8Sx00Dx511QzlybmBEZwuqPs',0);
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
INSERT INTO "invitations" VALUES('vT6LSZw4jTGrTqFT','16002e161e62b3467f808242b75435a410da904a4c9cf91ca8dd53bb16257cda','nCDcTeVePu3VHbPM','instructor',1,1798340902740);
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
INSERT INTO "mail" VALUES('8W16SO2ao2q34rBx','s1@example.edu','waiting',1797736102755,'');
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
INSERT INTO "moves" VALUES('8y0u8T0Veh5CgYOE',1,'{"type":"pivot","enter":"x0","leave":"w2"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797736103485,3,2,1,3);
INSERT INTO "moves" VALUES('8y0u8T0Veh5CgYOE',2,'{"type":"pivot","enter":"x2","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736103493,2,4,2,2);
INSERT INTO "moves" VALUES('8y0u8T0Veh5CgYOE',3,'{"type":"pivot","enter":"x1","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736103500,1,6,3,1);
INSERT INTO "moves" VALUES('8y0u8T0Veh5CgYOE',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797736103509,NULL,8,4,0);
INSERT INTO "moves" VALUES('Ax3HicyjpiM5scFW',1,'{"type":"answer","values":{"row":"10, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["10","-2","-2"]}}',0,0,1797736103353,2,2,1,2);
INSERT INTO "moves" VALUES('Ax3HicyjpiM5scFW',2,'{"type":"answer","values":{"row":"11, -2, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["11","-2","-1"]}}',0,0,1797736103363,1,4,2,1);
INSERT INTO "moves" VALUES('Ax3HicyjpiM5scFW',3,'{"type":"answer","values":{"x1":"5","x2":"0","value":"30"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"5","x2":"0","value":"30"}}',0,0,1797736103371,NULL,6,3,0);
INSERT INTO "moves" VALUES('BH7VpQ2rOI72gIq6',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797736102470,NULL,0,0,0);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',1,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,1,1797736101502,NULL,0,0,0);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',2,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,2,1797736101509,NULL,0,0,0);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',3,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797736101517,NULL,0,0,0);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',4,'{"type":"flip","variable":"x2","ratios":{"w1":"5"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,3,1797736101526,NULL,0,1,1);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',5,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,1,NULL,NULL,0,4,1797736101533,NULL,0,1,1);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',6,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,5,1797736101539,NULL,0,1,1);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',7,'{"type":"hint"}',1,'hint',NULL,'hint','bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797736101546,NULL,0,1,1);
INSERT INTO "moves" VALUES('BivzFwoS8tc9VAIn',8,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"2"}}',1,'ok','step',NULL,'bounded_ratio_test',NULL,0,NULL,NULL,0,6,1797736101554,NULL,0,2,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',1,'{"type":"pivot","enter":"s2","leave":"a2"}',0,'not_improving',NULL,'mistake','column','tableau_sign',1,'["message","{all}",{"all":["series",[["message","The {objective_coefficient} of {first} is {gain}, so letting it grow cannot improve {goal}.",{"first":["name","s2"],"gain":["gain",["-1","0"],-1,false],"goal":["message","{zeta}",{}]}],["message","{either}",{"either":["wording",[["message","In a dictionary, the variable that enters needs a positive one.",{}],["message","The pivot column needs a {improving} one, and most books take the most {improving} entry.",{"improving":["message","{improving_minimum}",{}]}],null]]}]]," "," "]}]',NULL,1,0,1797736101358,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,1,1797736101366,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,2,1797736101374,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',4,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,3,1797736101383,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',5,'{"type":"pivot","enter":"x1","leave":"a1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,3,1797736101391,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,1,4,1797736101400,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,5,1797736101408,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',8,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797736101416,NULL,0,0,0);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',9,'{"type":"fill","table":[["2M+4","-7/3M+4/3","5/3M+1/3","-M"],["1","1/3","1/3","0"],["2","-4/3","5/3","-1"],["3","-1/3","5/3","0"]]}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,NULL,1,6,1797736101425,NULL,0,1,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',10,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,1,7,1797736101432,NULL,0,1,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',11,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,8,1797736101441,NULL,0,1,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',12,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,1,9,1797736101449,NULL,0,1,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',13,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,1,9,1797736101456,NULL,0,1,1);
INSERT INTO "moves" VALUES('DAvg2BB3KwQEpDOp',14,'{"type":"fill","table":[["1","1","1","1"],["1","1","1","1"],["1","1","1","1"],["1","1","1","1"]],"layout":"cj-zj"}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","13 numbers are wrong: {found}; and 10 more.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {z}",{"z":["symbol","z_j"]}]]]}]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a1"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}],["message","{where} is not right",{"where":["message","{either}",{"either":["wording",[["message","the coefficient of ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],["message","the entry under ${x}$ in {row}",{"x":["series",[["name","a2"]]," "," "],"row":["message","{either}",{"either":["wording",[["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {head}",{"head":["message","{zeta}",{}]}],["message","the row of {objective_coefficient}",{}]]]}]}],null]]}]}]],"; ","; "]}]','{"faults":[[0,0,"arithmetic"],[0,1,"arithmetic"],[0,2,"arithmetic"],[0,3,"arithmetic"],[1,0,"not_updated"],[1,1,"arithmetic"],[1,2,"arithmetic"],[1,3,"arithmetic"],[2,0,"arithmetic"],[2,1,"arithmetic"],[2,2,"missed_division"],[2,3,"missed_division"],[3,2,"sign"]]}',2,9,1797736101466,NULL,0,1,1);
INSERT INTO "moves" VALUES('HvlSH6LvLRYAJeQe',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797736102405,NULL,0,0,0);
INSERT INTO "moves" VALUES('HvlSH6LvLRYAJeQe',2,'{"type":"pivot","enter":"x2","leave":"w1","ratios":{"w1":"3/2"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,1,1797736102411,2,1,1,2);
INSERT INTO "moves" VALUES('HvlSH6LvLRYAJeQe',3,'{"type":"pivot","enter":"x1","leave":"x2","ratios":{"x2":"3"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,1,1797736102427,1,3,2,1);
INSERT INTO "moves" VALUES('HvlSH6LvLRYAJeQe',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,1,1797736102438,NULL,5,3,0);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',1,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,1,NULL,NULL,0,1,1797736103092,NULL,0,0,0);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',2,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,2,1797736103098,NULL,0,0,0);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',3,'{"type":"hint"}',1,'hint',NULL,'hint','solving_a_row',NULL,0,NULL,NULL,0,3,1797736103105,NULL,0,0,0);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',4,'{"type":"answer","values":{"row":"4, -1/2, -1"}}',1,'ok','step',NULL,'solving_a_row',NULL,0,NULL,'{"stage":"solving","answer":{"row":["4","-1/2","-1"]}}',0,3,1797736103118,NULL,0,1,1);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',5,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,1,NULL,NULL,0,4,1797736103125,NULL,0,1,1);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',6,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,5,1797736103133,NULL,0,1,1);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',7,'{"type":"hint"}',1,'hint',NULL,'hint','pivot_arithmetic',NULL,0,NULL,NULL,0,6,1797736103140,NULL,0,1,1);
INSERT INTO "moves" VALUES('IKOKuKvqvCTOztip',8,'{"type":"answer","values":{"row":"5, 1/2, -2"}}',1,'ok','step',NULL,'pivot_arithmetic',NULL,0,NULL,'{"stage":"row2","answer":{"row":["5","1/2","-2"]}}',0,6,1797736103151,NULL,0,2,1);
INSERT INTO "moves" VALUES('KF9JW9CCdHtfpedX',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797736102974,NULL,0,0,0);
INSERT INTO "moves" VALUES('KF9JW9CCdHtfpedX',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797736102981,NULL,0,0,0);
INSERT INTO "moves" VALUES('KF9JW9CCdHtfpedX',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797736102987,NULL,0,0,0);
INSERT INTO "moves" VALUES('KF9JW9CCdHtfpedX',4,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','begin',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797736102993,NULL,0,0,0);
INSERT INTO "moves" VALUES('KF9JW9CCdHtfpedX',5,'{"type":"fill","table":[["25/2"],[""],["1","2"]]}',0,'wrong_cells',NULL,'mistake','pivot_arithmetic','arithmetic',1,'["message","One number is wrong: {found}.",{"found":["series",[["message","{where} is not right",{"where":["message","the {constant} in {row}",{"row":["message","the row of {head}",{"head":["name","x1"]}]}]}]],"; ","; "]}]','{"faults":[[1,0,"arithmetic"]]}',1,3,1797736103001,NULL,0,0,0);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',1,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,1,NULL,NULL,0,1,1797736103166,NULL,0,0,0);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',2,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,2,1797736103173,NULL,0,0,0);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',3,'{"type":"hint"}',1,'hint',NULL,'hint','column',NULL,0,NULL,NULL,0,3,1797736103179,NULL,0,0,0);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',4,'{"type":"answer","values":{"enter":"x2"}}',1,'ok','step',NULL,'column',NULL,0,NULL,'{"stage":"entering","answer":{"enter":"x2"}}',0,3,1797736103187,NULL,0,1,1);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',5,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,1,NULL,NULL,0,4,1797736103196,NULL,0,1,1);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',6,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,5,1797736103203,NULL,0,1,1);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',7,'{"type":"hint"}',1,'hint',NULL,'hint','limiting_rows',NULL,0,NULL,NULL,0,6,1797736103211,NULL,0,1,1);
INSERT INTO "moves" VALUES('KRr1n6LskNSGrjrw',8,'{"type":"answer","values":{"row1":"falls","row2":"does not fall","row3":"falls"}}',1,'ok','step',NULL,'limiting_rows',NULL,0,NULL,'{"stage":"falling","answer":{"row1":"falls","row2":"does not fall","row3":"falls"}}',0,6,1797736103218,NULL,0,2,1);
INSERT INTO "moves" VALUES('VbzII1h5UFimzdpq',1,'{"type":"pivot","enter":"x0","leave":"w2"}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797736103384,3,2,1,3);
INSERT INTO "moves" VALUES('VbzII1h5UFimzdpq',2,'{"type":"pivot","enter":"x3","leave":"x0"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736103391,2,4,2,2);
INSERT INTO "moves" VALUES('VbzII1h5UFimzdpq',3,'{"type":"pivot","enter":"x2","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736103398,1,6,3,1);
INSERT INTO "moves" VALUES('VbzII1h5UFimzdpq',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797736103406,NULL,8,4,0);
INSERT INTO "moves" VALUES('XiXcMWquPnI5zlsb',1,'{"type":"claim","status":"unbounded"}',0,'wrong_claim',NULL,'mistake','end','claimed_unbounded',1,'["message","{found}",{"found":["message","Every variable that could enter is limited by a row: {stops}.",{"stops":["series",[["message","{row} stops {name} at {ratio}",{"row":["name","w2"],"name":["name","x1"],"ratio":["sum",[["3/2",null]]]}],["message","{row} stops {name} at {ratio}",{"row":["name","w3"],"name":["name","x2"],"ratio":["sum",[["2",null]]]}]]," and ",", "]}]}]',NULL,1,0,1797736102957,NULL,0,0,0);
INSERT INTO "moves" VALUES('ZONqGxVSU4gHBRB1',1,'{"type":"pivot","enter":"x0","leave":"w1","ratios":{"w1":"3"}}',1,'ok','step',NULL,'auxiliary_pivot',NULL,1,NULL,NULL,0,0,1797736103552,2,2,1,2);
INSERT INTO "moves" VALUES('ZONqGxVSU4gHBRB1',2,'{"type":"pivot","enter":"x1","leave":"w2","ratios":{"x0":"3","w2":"5/2","w3":"5/2"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736103560,1,4,2,1);
INSERT INTO "moves" VALUES('ZONqGxVSU4gHBRB1',3,'{"type":"claim","status":"infeasible"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797736103566,NULL,6,3,0);
INSERT INTO "moves" VALUES('Zh1Ln55v5eZGfr1V',1,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,1,NULL,NULL,0,1,1797736101145,NULL,0,0,0);
INSERT INTO "moves" VALUES('Zh1Ln55v5eZGfr1V',2,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,2,1797736101153,NULL,0,0,0);
INSERT INTO "moves" VALUES('Zh1Ln55v5eZGfr1V',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,3,1797736101159,NULL,0,0,0);
INSERT INTO "moves" VALUES('Zh1Ln55v5eZGfr1V',4,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]","ratios":{"x[b,c]":"6","x[f,b]":"3"}}',1,'ok','step',NULL,'leaving_arc',NULL,0,NULL,NULL,0,3,1797736101167,NULL,0,1,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797736101181,NULL,0,0,0);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797736101187,NULL,0,0,0);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797736101193,NULL,0,0,0);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"4","w2":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797736101201,NULL,0,1,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',5,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,4,1797736101212,NULL,0,1,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',6,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,5,1797736101219,NULL,0,1,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',7,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,6,1797736101225,NULL,0,1,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',8,'{"type":"pivot","enter":"x2","leave":"w2","ratios":{"x1":"40/7","w2":"10/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,6,1797736101232,NULL,0,2,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',9,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,1,NULL,NULL,0,7,1797736101245,NULL,0,2,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',10,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,8,1797736101252,NULL,0,2,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',11,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,9,1797736101258,NULL,0,2,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',12,'{"type":"branch","variable":"x1","value":"5/3"}',1,'ok','step',NULL,'branch',NULL,0,NULL,NULL,0,9,1797736101267,NULL,0,3,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',13,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,1,NULL,NULL,0,10,1797736101281,NULL,0,3,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',14,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,11,1797736101296,NULL,0,3,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',15,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,12,1797736101304,NULL,0,3,1);
INSERT INTO "moves" VALUES('avUJY1XvaJWhCEx4',16,'{"type":"pivot","enter":"w1","leave":"w3","ratios":{"w1":"5"}}',1,'ok','step',NULL,'dual_ratio_test',NULL,0,NULL,NULL,0,12,1797736101320,NULL,0,4,1);
INSERT INTO "moves" VALUES('hCHi9YOD5zx3DI9o',1,'{"type":"pivot","enter":"x2","leave":"w2"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736102869,NULL,2,1,1);
INSERT INTO "moves" VALUES('hCHi9YOD5zx3DI9o',2,'{"type":"pivot","enter":"x3","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736102874,NULL,4,2,1);
INSERT INTO "moves" VALUES('hCHi9YOD5zx3DI9o',3,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,0,1797736102879,NULL,6,3,0);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',1,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,1,NULL,NULL,0,1,1797736101578,NULL,0,0,0);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',2,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,2,1797736101594,NULL,0,0,0);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',3,'{"type":"hint"}',1,'hint',NULL,'hint','added_variables',NULL,0,NULL,NULL,0,3,1797736101602,NULL,0,0,0);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',4,'{"type":"answer","values":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',1,'ok','step',NULL,'added_variables',NULL,0,NULL,'{"stage":"variables","answer":{"row1":"surplus+artificial","row2":"artificial","row3":"slack"}}',0,3,1797736101616,NULL,0,1,1);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',5,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,1,NULL,NULL,0,4,1797736101627,NULL,0,1,1);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',6,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,5,1797736101637,NULL,0,1,1);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',7,'{"type":"hint"}',1,'hint',NULL,'hint','clearing',NULL,0,NULL,NULL,0,6,1797736101644,NULL,0,1,1);
INSERT INTO "moves" VALUES('jWtbNZ94Xnh4bxVZ',8,'{"type":"answer","values":{"objective":"3M-3, 3M-2, -M, 9M"}}',1,'ok','step','solved','clearing',NULL,0,NULL,'{"stage":"objective","answer":{"objective":[["3","-3"],["3","-2"],["-1","0"],["9","0"]]}}',0,6,1797736101654,NULL,0,2,0);
INSERT INTO "moves" VALUES('k5hGonfNr7PLYyGi',1,'{"type":"answer","values":{"row":"7, -1, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["7","-1","-1"]}}',0,0,1797736103454,2,2,1,2);
INSERT INTO "moves" VALUES('k5hGonfNr7PLYyGi',2,'{"type":"answer","values":{"row":"11, -1, -3"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["11","-1","-3"]}}',0,0,1797736103463,1,4,2,1);
INSERT INTO "moves" VALUES('k5hGonfNr7PLYyGi',3,'{"type":"answer","values":{"x1":"7","x2":"0","value":"35"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"7","x2":"0","value":"35"}}',0,0,1797736103471,NULL,6,3,0);
INSERT INTO "moves" VALUES('ofh1WqRPkPYjeCOM',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797736102481,2,2,1,2);
INSERT INTO "moves" VALUES('pAFRX9yeUQGZmmbl',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","{either}",{"either":["wording",[["message","You took the largest ratio, or had the ratios upside down. Divide by the coefficient, and take the least.",{}],["message","You took the largest ratio, or had the ratios upside down. Divide each right-hand side by the entry in the pivot column. The pivot row has the least.",{}],null]]}]]," "," "]}]',NULL,1,0,1797736102319,NULL,0,0,0);
INSERT INTO "moves" VALUES('pAFRX9yeUQGZmmbl',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797736102329,2,1,1,2);
INSERT INTO "moves" VALUES('pAFRX9yeUQGZmmbl',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797736102339,1,3,2,1);
INSERT INTO "moves" VALUES('pAFRX9yeUQGZmmbl',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797736102348,NULL,5,3,0);
INSERT INTO "moves" VALUES('q20kUJZprqTN878M',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797736101107,NULL,0,0,0);
INSERT INTO "moves" VALUES('q20kUJZprqTN878M',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797736101116,NULL,0,0,0);
INSERT INTO "moves" VALUES('q20kUJZprqTN878M',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797736101123,NULL,0,0,0);
INSERT INTO "moves" VALUES('q20kUJZprqTN878M',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"5/2","w2":"11/4","w3":"8/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797736101130,NULL,0,1,1);
INSERT INTO "moves" VALUES('q20kUJZprqTN878M',5,'{"type":"pivot","enter":"x3","leave":"w3","ratios":{"w3":"2","x1":"0.2"}}',0,'wrong_ratios',NULL,'mistake','ratio_test','ratio_inverted',1,'["message","{all}",{"all":["series",[["message","The ratio is upside down for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","x1"]]," and ",", "]}],["message","The ratio is not right for {these}. It is the {constant} divided by the size of the {coefficient}.",{"these":["series",[["name","w3"]]," and ",", "]}],["message","Mend that, then choose again.",{}]]," "," "]}]','{"faults":[[0,0,"ratio_inverted"],[2,0,"wrong_quotient"]]}',1,3,1797736101338,NULL,0,1,1);
INSERT INTO "moves" VALUES('s2JahXGoC2tyHYEN',1,'{"type":"answer","values":{"row":"12, -2, -1"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["12","-2","-1"]}}',0,0,1797736102826,NULL,2,1,1);
INSERT INTO "moves" VALUES('s2JahXGoC2tyHYEN',2,'{"type":"answer","values":{"row":"6, -2, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["6","-2","-2"]}}',0,0,1797736102840,NULL,4,2,1);
INSERT INTO "moves" VALUES('s2JahXGoC2tyHYEN',3,'{"type":"answer","values":{"x1":"3","x2":"0","value":"18"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"3","x2":"0","value":"18"}}',0,0,1797736102848,NULL,6,3,0);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',1,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,1,NULL,NULL,0,1,1797736103021,NULL,0,0,0);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',2,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,2,1797736103027,NULL,0,0,0);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',3,'{"type":"hint"}',1,'hint',NULL,'hint','evaluating',NULL,0,NULL,NULL,0,3,1797736103033,NULL,0,0,0);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',4,'{"type":"answer","values":{"value":"18"}}',1,'ok','step',NULL,'evaluating',NULL,0,NULL,'{"stage":"objective","answer":{"value":"18"}}',0,3,1797736103043,NULL,0,1,1);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',5,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,1,NULL,NULL,0,4,1797736103049,NULL,0,1,1);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',6,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,5,1797736103056,NULL,0,1,1);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',7,'{"type":"hint"}',1,'hint',NULL,'hint','feasibility',NULL,0,NULL,NULL,0,6,1797736103062,NULL,0,1,1);
INSERT INTO "moves" VALUES('tvc3owtqFUg7Q4H2',8,'{"type":"answer","values":{"left1":"10","left2":"8","verdict":"infeasible"}}',1,'ok','step',NULL,'feasibility',NULL,0,NULL,'{"stage":"feasibility","answer":{"left1":"10","left2":"8","verdict":"infeasible"}}',0,6,1797736103072,NULL,0,2,1);
INSERT INTO "moves" VALUES('wwi4Mhjjbp25HaYl',1,'{"type":"pivot","enter":"x2","leave":"a2"}',1,'ok','step','shown','ratio_test',NULL,0,NULL,NULL,0,0,1797736101488,NULL,0,1,1);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',1,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,1,NULL,NULL,0,1,1797736103236,NULL,0,0,0);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',2,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,2,1797736103242,NULL,0,0,0);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',3,'{"type":"hint"}',1,'hint',NULL,'hint','adding_constraints',NULL,0,NULL,NULL,0,3,1797736103250,NULL,0,0,0);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',4,'{"type":"answer","values":{"sum":"10, 7, 58"}}',1,'ok','step',NULL,'adding_constraints',NULL,0,NULL,'{"stage":"adding","answer":{"sum":["10","7","58"]}}',0,3,1797736103260,NULL,0,1,1);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',5,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,1,NULL,NULL,0,4,1797736103266,NULL,0,1,1);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',6,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,5,1797736103271,NULL,0,1,1);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',7,'{"type":"hint"}',1,'hint',NULL,'hint','multipliers',NULL,0,NULL,NULL,0,6,1797736103277,NULL,0,1,1);
INSERT INTO "moves" VALUES('xUmt9qauTNEYryQk',8,'{"type":"answer","values":{"enough1":"yes","enough2":"yes","bounds":"yes"}}',1,'ok','step',NULL,'multipliers',NULL,0,NULL,'{"stage":"bounding","answer":{"enough1":"yes","enough2":"yes","bounds":"yes"}}',0,6,1797736103284,NULL,0,2,1);
INSERT INTO "moves" VALUES('xl98SCii2Coh2juM',1,'{"type":"answer","values":{"row":"6, -3, -3"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack1","answer":{"row":["6","-3","-3"]}}',0,0,1797736102779,NULL,2,1,1);
INSERT INTO "moves" VALUES('xl98SCii2Coh2juM',2,'{"type":"answer","values":{"row":"8, -1, -2"}}',1,'ok','step',NULL,'slack_row',NULL,1,NULL,'{"stage":"slack2","answer":{"row":["8","-1","-2"]}}',0,0,1797736102789,NULL,4,2,1);
INSERT INTO "moves" VALUES('xl98SCii2Coh2juM',3,'{"type":"answer","values":{"x1":"2","x2":"0","value":"12"}}',1,'ok','step','solved','basic_solution',NULL,1,NULL,'{"stage":"reading","answer":{"x1":"2","x2":"0","value":"12"}}',0,0,1797736102798,NULL,6,3,0);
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
INSERT INTO "sessions" VALUES('q20kUJZprqTN878M','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101093,0);
INSERT INTO "sessions" VALUES('Zh1Ln55v5eZGfr1V','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A network","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101137,0);
INSERT INTO "sessions" VALUES('avUJY1XvaJWhCEx4','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Branch and bound","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101176,0);
INSERT INTO "sessions" VALUES('DAvg2BB3KwQEpDOp','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','The Big-M method','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"big-m","rule":null,"mode":"practice","arithmetic":"dictionary","seed":"","title":"The Big-M method","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101350,0);
INSERT INTO "sessions" VALUES('wwi4Mhjjbp25HaYl','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','Two phases with artificials','{"activity":"tableaus","problem":{"c":["-4","-1"],"A":[["3","1"],["-3","-1"],["-4","-3"],["1","2"]],"b":["3","-3","-6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"4","x2":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"3","x2":"1"},"3","3",""],[{"x1":"4","x2":"3"},"6",null,""],[{"x1":"1","x2":"2"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"3"],[0,-1,"3"],[1,-1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"artificial","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two phases with artificials","notes":[],"basis":["x1","a2","s3"],"version":1,"on_path":null}',NULL,NULL,1797736101475,0);
INSERT INTO "sessions" VALUES('BivzFwoS8tc9VAIn','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','A bound flip','{"activity":"bounded","problem":{"c":["2","3"],"A":[["1","2"],["1","0"],["0","1"]],"b":["10","6","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"2","x2":"3"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},null,"10",""],[{"x1":"1"},null,"6",""],[{"x2":"1"},null,"4",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"10"],[1,1,"6"],[2,1,"4"]]},"given_as_dictionary":false,"start":[]},"method":"bounded","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A bound flip","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101495,0);
INSERT INTO "sessions" VALUES('jWtbNZ94Xnh4bxVZ','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','Set up the tableau','{"activity":"set-up","problem":{"c":["-3","-2"],"A":[["-1","-2"],["2","1"],["-2","-1"],["3","-1"]],"b":["-4","5","-5","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5],["w4","y4",6]],"symbols":[],"source":{"model":{"maximize":false,"objective":{"x1":"3","x2":"2"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false]],"constraints":[[{"x1":"1","x2":"2"},"4",null,""],[{"x1":"2","x2":"1"},"5","5",""],[{"x2":"1","x1":"-3"},"-6",null,""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,-1,"4"],[1,1,"5"],[1,-1,"5"],[2,-1,"-6"]]},"given_as_dictionary":false,"start":[]},"method":"set-up","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Set up the tableau","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736101569,0);
INSERT INTO "sessions" VALUES('pAFRX9yeUQGZmmbl','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102282,0);
INSERT INTO "sessions" VALUES('wghGr8DANpdVgbu0','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["-2","-1","-3"],"A":[["-3","2","-1"],["-1","2","1"],["1","-2","-1"],["3","-1","-2"]],"b":["1","3","-3","1"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6],["w4","y4",7]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"-2","x2":"-1","x3":"-3"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"3","x2":"-2","x3":"1"},"-1",null,""],[{"x1":"-1","x2":"2","x3":"1"},"3","3",""],[{"x1":"3","x2":"-1","x3":"-2"},null,"1",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,-1,"-1"],[1,1,"3"],[1,-1,"3"],[2,1,"1"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102282,0);
INSERT INTO "sessions" VALUES('HvlSH6LvLRYAJeQe','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","6"],"A":[["1","2"],["-1","-1"]],"b":["3","2"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102398,0);
INSERT INTO "sessions" VALUES('ofh1WqRPkPYjeCOM','homework','Problem 2: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102398,0);
INSERT INTO "sessions" VALUES('BH7VpQ2rOI72gIq6','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["6","1"],"A":[["-1","1"],["1","0"]],"b":["2","0"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102456,0);
INSERT INTO "sessions" VALUES('xl98SCii2Coh2juM','144771bb7ec02e4643fd3a8881185d511f122c0d85a4b279eea54ebe8a382f04','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["6","2"],"A":[["3","3"],["1","2"]],"b":["6","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}','path',1,1797736102768,0);
INSERT INTO "sessions" VALUES('s2JahXGoC2tyHYEN','144771bb7ec02e4643fd3a8881185d511f122c0d85a4b279eea54ebe8a382f04','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["6","5"],"A":[["2","1"],["2","2"]],"b":["12","6"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}','path',2,1797736102814,0);
INSERT INTO "sessions" VALUES('hCHi9YOD5zx3DI9o','144771bb7ec02e4643fd3a8881185d511f122c0d85a4b279eea54ebe8a382f04','The simplex method, problem 1','{"activity":"pivoting","problem":{"c":["4","5","3"],"A":[["0","1","2"],["2","2","1"],["-1","0","-1"]],"b":["4","5","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 1","notes":[],"basis":[],"version":1,"on_path":["primal","cues",null,0]}','path',3,1797736102860,0);
INSERT INTO "sessions" VALUES('XiXcMWquPnI5zlsb','144771bb7ec02e4643fd3a8881185d511f122c0d85a4b279eea54ebe8a382f04','The simplex method, problem 2','{"activity":"pivoting","problem":{"c":["6","5","-3"],"A":[["-2","1","-1"],["2","-1","1"],["1","1","1"]],"b":["3","3","2"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The simplex method, problem 2","notes":[],"basis":[],"version":1,"on_path":["primal","alone","smallest_constant",0]}','path',4,1797736102948,0);
INSERT INTO "sessions" VALUES('KF9JW9CCdHtfpedX','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"few","seed":"","title":"A first example","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736102963,0);
INSERT INTO "sessions" VALUES('tvc3owtqFUg7Q4H2','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','A workshop','{"activity":"linear-program","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"linear-program","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"A workshop","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736103014,0);
INSERT INTO "sessions" VALUES('IKOKuKvqvCTOztip','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','One pivot by substitution','{"activity":"substitution","problem":{"c":["3","2"],"A":[["2","2"],["1","3"]],"b":["8","9"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"substitution","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"One pivot by substitution","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736103082,0);
INSERT INTO "sessions" VALUES('KRr1n6LskNSGrjrw','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','The ratio test','{"activity":"ratio-test","problem":{"c":["-1","3","-2"],"A":[["1","1","2"],["2","-1","1"],["1","4","-1"]],"b":["6","3","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"ratio-test","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The ratio test","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736103159,0);
INSERT INTO "sessions" VALUES('xUmt9qauTNEYryQk','657a4a3e6620421da037f113790d81f61e1e919d2193a9d93bffaab2a15f3c67','Bounds from the constraints','{"activity":"dual-bound","problem":{"c":["3","2"],"A":[["2","1"],["1","1"]],"b":["10","7"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"dual-bound","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Bounds from the constraints","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736103230,0);
INSERT INTO "sessions" VALUES('OKxahLH8kz6c4cQe','c109915d8621dbc065811faf93d7014f49c454b66d160ce1c362de33e5965dd4','Two variables','{"activity":"pivoting","problem":{"c":["3","2"],"A":[["-1","3"],["1","1"],["2","-1"]],"b":["12","8","10"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4],["w3","y3",5]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"explore","arithmetic":null,"seed":"","title":"Two variables","notes":[],"basis":[],"version":1,"on_path":null}',NULL,NULL,1797736103292,1);
INSERT INTO "sessions" VALUES('Ax3HicyjpiM5scFW','homework','Slack variables and dictionaries, problem 1','{"activity":"slacks","problem":{"c":["6","4"],"A":[["2","2"],["2","1"]],"b":["10","11"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 1","notes":[],"basis":[],"version":1,"on_path":["slacks","cues",null,0]}',NULL,NULL,1797736103328,0);
INSERT INTO "sessions" VALUES('VbzII1h5UFimzdpq','homework','The two-phase method, problem 1','{"activity":"pivoting","problem":{"c":["-1","4","-2"],"A":[["2","-2","1"],["0","1","-1"],["1","1","0"]],"b":["4","-3","3"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The two-phase method, problem 1","notes":[],"basis":[],"version":1,"on_path":["two-phase","cues",null,0]}',NULL,NULL,1797736103328,0);
INSERT INTO "sessions" VALUES('k5hGonfNr7PLYyGi','homework','Slack variables and dictionaries, problem 2','{"activity":"slacks","problem":{"c":["5","2"],"A":[["1","1"],["1","3"]],"b":["7","11"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"slacks","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Slack variables and dictionaries, problem 2","notes":[],"basis":[],"version":1,"on_path":["slacks","alone",null,1]}',NULL,NULL,1797736103433,0);
INSERT INTO "sessions" VALUES('8y0u8T0Veh5CgYOE','homework','The two-phase method, problem 2','{"activity":"pivoting","problem":{"c":["5","1","3"],"A":[["1","-1","0"],["2","-1","1"],["-1","1","0"]],"b":["-1","-4","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"The two-phase method, problem 2","notes":[],"basis":[],"version":1,"on_path":["two-phase","alone","first_x0_pivot",0]}',NULL,NULL,1797736103433,0);
INSERT INTO "sessions" VALUES('ZONqGxVSU4gHBRB1','homework','The two-phase method, problem 3','{"activity":"pivoting","problem":{"c":["-2","-2","3"],"A":[["-1","2","-1"],["1","-1","2"],["1","0","0"]],"b":["-3","2","2"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"two-phase","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"The two-phase method, problem 3","notes":[],"basis":[],"version":1,"on_path":["two-phase","ratios",null,0.5]}',NULL,NULL,1797736103526,0);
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
INSERT INTO "students" VALUES('8W16SO2ao2q34rBx','nCDcTeVePu3VHbPM',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','FpIRHyn8lperP8N8mKIeApzN',NULL,0,0);
INSERT INTO "students" VALUES('8uTsfA24wgaS7DzT','nCDcTeVePu3VHbPM',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','oS2OssDv4UvoeVWoIt4nuVwj',NULL,0,0);
INSERT INTO "students" VALUES('y7wb0fzujLOTnwTJ','nCDcTeVePu3VHbPM',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','siyItG6kq2oaGxD1iUtmvo8E',NULL,1,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'nCDcTeVePu3VHbPM','owner');
INSERT INTO "teaching" VALUES(2,'nCDcTeVePu3VHbPM','assistant');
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
CREATE INDEX ix_changes_course_id ON changes (course_id);
CREATE INDEX ix_changes_student_id ON changes (student_id);
CREATE INDEX ix_mail_state ON mail (state);
COMMIT;
