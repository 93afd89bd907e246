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
INSERT INTO "adjustments" VALUES('VvgxEb7ZgA5Xca8K','U57s8bAwpP29icUd',NULL,NULL,'',15);
INSERT INTO "adjustments" VALUES('VvgxEb7ZgA5Xca8K','SUPybJ8LSFilv79a',NULL,1.0,'Oral',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('3');
CREATE TABLE assignments (
	id VARCHAR(32) NOT NULL,
	course_id VARCHAR(32) NOT NULL,
	definition TEXT NOT NULL,
	secret VARCHAR(64) NOT NULL, own_problems TEXT DEFAULT '[]' NOT NULL, weight DOUBLE,
	PRIMARY KEY (id),
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "assignments" VALUES('YRJOkcMYrInnyei5','7Y2RS2cr1Lxh1cAQ','{"title":"Week 2","due":"2099-01-01T00:00:00Z","opens":null,"late_credit":0.0,"penalty":0.1,"floor":0.5,"scoring":"penalties","time_limit":null,"instructions":"","parts":[{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":2.0,"instructions":"","tries":1,"void":null,"stands_in_for":null},{"kind":"write-dual","problem":null,"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":null,"stands_in_for":null}]}','f38bff4d275a59c4fca00529c12845633b1bbea8f137ad7210cf24a974c2fa90','["{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"version\":1}", null]',NULL);
INSERT INTO "assignments" VALUES('VvgxEb7ZgA5Xca8K','7Y2RS2cr1Lxh1cAQ','{"title":"Quiz","due":"2099-02-01T00:00:00Z","opens":null,"late_credit":0.5,"penalty":0.1,"floor":0.5,"scoring":"steps","time_limit":30,"instructions":"","parts":[{"kind":"primal","problem":null,"count":1,"rows":2,"columns":2,"nodes":6,"difficulty":"easy","outcome":null,"method":null,"rule":null,"hints":true,"cues":false,"arithmetic":"ratios","points":1.0,"instructions":"On paper","tries":2,"void":null,"stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":1.0,"instructions":"","tries":1,"void":"left-out","stands_in_for":null},{"kind":null,"problem":{"c":null,"A":null,"b":null,"variables":null,"klee_minty":null,"dictionary":null,"network":null,"example":"first-example","exercise":null,"text":null},"count":1,"rows":3,"columns":3,"nodes":6,"difficulty":"medium","outcome":null,"method":null,"rule":null,"hints":true,"cues":true,"arithmetic":null,"points":3.0,"instructions":"","tries":1,"void":null,"stands_in_for":2}]}','6d65cba620eae5aa3397177e08920babfdb2667ff8a8e5c200d87680d197fcf4','[null, "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"version\":1}", "{\"activity\":\"pivoting\",\"problem\":{\"c\":[\"5\",\"4\",\"3\"],\"A\":[[\"2\",\"3\",\"1\"],[\"4\",\"1\",\"2\"],[\"3\",\"4\",\"2\"]],\"b\":[\"5\",\"11\",\"8\"],\"constant\":\"0\",\"variables\":[[\"x1\",\"z1\",1],[\"x2\",\"z2\",2],[\"x3\",\"z3\",3]],\"slacks\":[[\"w1\",\"y1\",4],[\"w2\",\"y2\",5],[\"w3\",\"y3\",6]],\"symbols\":[],\"source\":null,\"given_as_dictionary\":false,\"start\":[]},\"method\":\"primal\",\"rule\":null,\"mode\":\"practice\",\"arithmetic\":null,\"seed\":\"\",\"title\":\"A first example\",\"notes\":[],\"version\":1}"]',2.0);
CREATE TABLE "attempts" (
	assignment_id VARCHAR(32) NOT NULL,
	student_id VARCHAR(32) NOT NULL,
	place INTEGER NOT NULL,
	try_number INTEGER NOT NULL,
	session_id VARCHAR(32) NOT NULL,
	opened_at BIGINT,
	PRIMARY KEY (assignment_id, student_id, place, try_number),
	FOREIGN KEY(assignment_id) REFERENCES assignments (id) ON DELETE CASCADE,
	FOREIGN KEY(student_id) REFERENCES students (id) ON DELETE CASCADE,
	UNIQUE (session_id),
	FOREIGN KEY(session_id) REFERENCES sessions (id) ON DELETE CASCADE
);
INSERT INTO "attempts" VALUES('YRJOkcMYrInnyei5','sJAOvRG7drM7S375',1,1,'D9YRknqKn5277Sfo',1797718817975);
INSERT INTO "attempts" VALUES('YRJOkcMYrInnyei5','sJAOvRG7drM7S375',2,1,'ecIIkAFudVFpQWOx',1797718817975);
INSERT INTO "attempts" VALUES('VvgxEb7ZgA5Xca8K','U57s8bAwpP29icUd',1,1,'RGGug3fbzv5pxW3p',1797718818109);
INSERT INTO "attempts" VALUES('VvgxEb7ZgA5Xca8K','U57s8bAwpP29icUd',2,1,'kiCGRCL8q44KTKFM',1797718818109);
INSERT INTO "attempts" VALUES('VvgxEb7ZgA5Xca8K','U57s8bAwpP29icUd',1,2,'Q7HZaR3DPHjrd3o0',1797718818168);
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
INSERT INTO "changes" VALUES(1,'7Y2RS2cr1Lxh1cAQ','U57s8bAwpP29icUd',1797718818201,'teacher','VvgxEb7ZgA5Xca8K','Quiz','Regraded: 1.1667 of 2 → 1.8333 of 4.');
INSERT INTO "changes" VALUES(2,'7Y2RS2cr1Lxh1cAQ',NULL,1797718818201,'teacher','VvgxEb7ZgA5Xca8K','Quiz','Part 2, voided: none → “left-out”. Part 3 was added, and the better of it and part 2 counts.');
INSERT INTO "changes" VALUES(3,'7Y2RS2cr1Lxh1cAQ',NULL,1797718818410,'helper',NULL,'','helper is now an assistant.');
INSERT INTO "changes" VALUES(4,'7Y2RS2cr1Lxh1cAQ','U57s8bAwpP29icUd',1797718818428,'helper','VvgxEb7ZgA5Xca8K','Quiz','Extra minutes: 0 → 15.');
INSERT INTO "changes" VALUES(5,'7Y2RS2cr1Lxh1cAQ','SUPybJ8LSFilv79a',1797718818442,'helper','VvgxEb7ZgA5Xca8K','Quiz','Override: none → 1. Reason: none → “Oral”.');
INSERT INTO "changes" VALUES(6,'7Y2RS2cr1Lxh1cAQ','SUPybJ8LSFilv79a',1797718818456,'teacher',NULL,'','Marked as dropped.');
INSERT INTO "changes" VALUES(7,'7Y2RS2cr1Lxh1cAQ',NULL,1797718818470,'teacher','VvgxEb7ZgA5Xca8K','Quiz','Weight: its points → 2.');
INSERT INTO "changes" VALUES(8,'7Y2RS2cr1Lxh1cAQ',NULL,1797718818470,'teacher',NULL,'','Lowest scores dropped: 0 → 1.');
CREATE TABLE courses (
	id VARCHAR(32) NOT NULL,
	title TEXT NOT NULL,
	time_zone VARCHAR(64) NOT NULL,
	join_code VARCHAR(16),
	created_at BIGINT NOT NULL, mail_domain TEXT DEFAULT '' NOT NULL, drop_lowest INTEGER DEFAULT '0' NOT NULL, lms_columns TEXT DEFAULT '' NOT NULL, has_class_list BOOLEAN DEFAULT 0 NOT NULL,
	PRIMARY KEY (id),
	UNIQUE (join_code)
);
INSERT INTO "courses" VALUES('7Y2RS2cr1Lxh1cAQ','LP','Europe/Paris',NULL,1797718817761,'example.edu',1,'',1);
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
INSERT INTO "instructors" VALUES(1,'teacher','teacher','$argon2id$v=19$m=65536,t=3,p=4$Ango2/toJHx3sK2BMAZ/+Q$sb4szqQRRPJjCb7TWUIhms5MAng/vWYI0lvgbrO6nPU',1);
INSERT INTO "instructors" VALUES(2,'helper','helper','$argon2id$v=19$m=65536,t=3,p=4$td0AMSenxXBY0djKg0Uwgg$vKBjvlKeMJNZklRV+QDDLi3/VKLoTlYH/ECdEb4b+Bw',0);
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
INSERT INTO "invitations" VALUES('5zn6SHeymXjTZBkh','8f2320189db03a0554b2953e83cd1a383e1201edb5c29870c96eb9b56776bfaa','7Y2RS2cr1Lxh1cAQ','instructor',1,1798323618494);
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
INSERT INTO "mail" VALUES('sJAOvRG7drM7S375','s1@example.edu','waiting',1797718818502,'');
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
INSERT INTO "moves" VALUES('D9YRknqKn5277Sfo',1,'{"type":"pivot","enter":"x1","leave":"w2"}',0,'not_tightest',NULL,'mistake','ratio_test','largest_ratio',1,'["message","{all}",{"all":["series",[["message","{at_mu}{first} can only grow to {least} before {best} reaches zero. With {second} leaving, {best} would be {damage}.",{"first":["name","x1"],"second":["name","w2"],"at_mu":["message","",{}],"best":["name","w1"],"least":["sum",[["5/2",null]]],"damage":["sum",[["-1/2",null]]]}],["message","You took the largest ratio, which also happens if the ratios are upside down. Divide by the coefficient in the pivot’s own row and column, and take the least.",{}]]," "," "]}]',NULL,1,0,1797718818011,NULL,0,0,0);
INSERT INTO "moves" VALUES('D9YRknqKn5277Sfo',2,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,1,0,1797718818025,2,1,1,2);
INSERT INTO "moves" VALUES('D9YRknqKn5277Sfo',3,'{"type":"pivot","enter":"x3","leave":"w3"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,1,0,1797718818038,1,3,2,1);
INSERT INTO "moves" VALUES('D9YRknqKn5277Sfo',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,1,0,1797718818050,NULL,5,3,0);
INSERT INTO "moves" VALUES('G7GzvK1dX33chhGE',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797718817052,NULL,0,0,0);
INSERT INTO "moves" VALUES('G7GzvK1dX33chhGE',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797718817061,NULL,0,0,0);
INSERT INTO "moves" VALUES('G7GzvK1dX33chhGE',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797718817069,NULL,0,0,0);
INSERT INTO "moves" VALUES('G7GzvK1dX33chhGE',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"5/2","w2":"11/4","w3":"8/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797718817078,NULL,0,1,1);
INSERT INTO "moves" VALUES('G7GzvK1dX33chhGE',5,'{"type":"pivot","enter":"x3","leave":"w3","ratios":{"w3":"2","x1":"0.2"}}',0,'wrong_ratios',NULL,'mistake','ratio_test','ratio_inverted',1,'["message","{all}",{"all":["series",[["message","The ratio is upside down for {these}. It is the constant divided by the size of the coefficient.",{"these":["series",[["name","x1"]]," and ",", "]}],["message","The ratio is not right for {these}. It is the constant divided by the size of the coefficient.",{"these":["series",[["name","w3"]]," and ",", "]}],["message","Mend that, then choose again.",{}]]," "," "]}]','{"faults":[[0,0,"ratio_inverted"],[2,0,"wrong_quotient"]]}',1,3,1797718817393,NULL,0,1,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797718817140,NULL,0,0,0);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',2,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,2,1797718817149,NULL,0,0,0);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',3,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,3,1797718817159,NULL,0,0,0);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',4,'{"type":"pivot","enter":"x1","leave":"w1","ratios":{"w1":"4","w2":"5"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,3,1797718817169,NULL,0,1,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',5,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,4,1797718817176,NULL,0,1,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',6,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,5,1797718817183,NULL,0,1,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',7,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,0,NULL,NULL,0,6,1797718817191,NULL,0,1,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',8,'{"type":"pivot","enter":"x2","leave":"w2","ratios":{"x1":"40/7","w2":"10/3"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,6,1797718817198,NULL,0,2,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',9,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,1,NULL,NULL,0,7,1797718817204,NULL,0,2,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',10,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,8,1797718817210,NULL,0,2,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',11,'{"type":"hint"}',1,'hint',NULL,'hint','branch',NULL,0,NULL,NULL,0,9,1797718817216,NULL,0,2,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',12,'{"type":"branch","variable":"x1","value":"5/3"}',1,'ok','step',NULL,'branch',NULL,0,NULL,NULL,0,9,1797718817360,NULL,0,3,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',13,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,1,NULL,NULL,0,10,1797718817366,NULL,0,3,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',14,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,11,1797718817372,NULL,0,3,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',15,'{"type":"hint"}',1,'hint',NULL,'hint','dual_ratio_test',NULL,0,NULL,NULL,0,12,1797718817378,NULL,0,3,1);
INSERT INTO "moves" VALUES('HzqRhfwwPBVogWvN',16,'{"type":"pivot","enter":"w1","leave":"w3","ratios":{"w1":"5"}}',1,'ok','step',NULL,'dual_ratio_test',NULL,0,NULL,NULL,0,12,1797718817384,NULL,0,4,1);
INSERT INTO "moves" VALUES('Q7HZaR3DPHjrd3o0',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797718818177,NULL,0,0,0);
INSERT INTO "moves" VALUES('RGGug3fbzv5pxW3p',1,'{"type":"hint"}',1,'hint',NULL,'hint','ratio_test',NULL,1,NULL,NULL,0,1,1797718818120,NULL,0,0,0);
INSERT INTO "moves" VALUES('RGGug3fbzv5pxW3p',2,'{"type":"pivot","enter":"x1","leave":"w2","ratios":{"w1":"3","w2":"2"}}',1,'ok','step',NULL,'ratio_test',NULL,0,NULL,NULL,0,1,1797718818132,2,1,1,2);
INSERT INTO "moves" VALUES('RGGug3fbzv5pxW3p',3,'{"type":"pivot","enter":"x2","leave":"w1","ratios":{"w1":"1/2"}}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,1,1797718818141,1,3,2,1);
INSERT INTO "moves" VALUES('RGGug3fbzv5pxW3p',4,'{"type":"claim","status":"optimal"}',1,'ok',NULL,'solved','end',NULL,1,NULL,NULL,0,1,1797718818152,NULL,5,3,0);
INSERT INTO "moves" VALUES('Tyrt4I9lL7yDDNzd',1,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,1,NULL,NULL,0,1,1797718817094,NULL,0,0,0);
INSERT INTO "moves" VALUES('Tyrt4I9lL7yDDNzd',2,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,2,1797718817103,NULL,0,0,0);
INSERT INTO "moves" VALUES('Tyrt4I9lL7yDDNzd',3,'{"type":"hint"}',1,'hint',NULL,'hint','leaving_arc',NULL,0,NULL,NULL,0,3,1797718817111,NULL,0,0,0);
INSERT INTO "moves" VALUES('Tyrt4I9lL7yDDNzd',4,'{"type":"pivot","enter":"x[a,c]","leave":"x[f,b]","ratios":{"x[b,c]":"6","x[f,b]":"3"}}',1,'ok','step',NULL,'leaving_arc',NULL,0,NULL,NULL,0,3,1797718817120,NULL,0,1,1);
INSERT INTO "moves" VALUES('kiCGRCL8q44KTKFM',1,'{"type":"pivot","enter":"x1","leave":"w1"}',1,'ok','step',NULL,'ratio_test',NULL,1,NULL,NULL,0,0,1797718818187,2,2,1,2);
CREATE TABLE sessions (
	id VARCHAR(32) NOT NULL,
	owner VARCHAR(64) NOT NULL,
	title TEXT NOT NULL,
	setup TEXT NOT NULL,
	practice_set VARCHAR(64),
	place INTEGER,
	created_at BIGINT NOT NULL,
	PRIMARY KEY (id)
);
INSERT INTO "sessions" VALUES('G7GzvK1dX33chhGE','537832889b1284daf017b1758968a806032784f537df25f0db787f4955a0f616','A first example','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A first example","notes":[],"version":1}',NULL,NULL,1797718817037);
INSERT INTO "sessions" VALUES('Tyrt4I9lL7yDDNzd','537832889b1284daf017b1758968a806032784f537df25f0db787f4955a0f616','A network','{"activity":"network","problem":{"c":["9","-32","1","-21","-74","-65","5","-9"],"A":[["0","0","0","0","-1","-1","0","0"],["1","0","0","0","0","0","1","0"],["-1","-1","1","0","-1","-1","0","0"],["1","1","-1","0","1","1","1","1"],["0","-1","0","-1","0","-1","0","-1"],["0","1","0","1","0","1","0","0"]],"b":["6","6","6","3","3","2"],"constant":"-1175","variables":[["x[a,c]","z[a,c]",1],["x[a,e]","z[a,e]",3],["x[b,a]","z[b,a]",4],["x[b,e]","z[b,e]",6],["x[d,b]","z[d,b]",7],["x[d,e]","z[d,e]",8],["x[f,c]","z[f,c]",11],["x[f,g]","z[f,g]",12]],"slacks":[["x[a,d]","z[a,d]",2],["x[b,c]","z[b,c]",5],["x[f,a]","z[f,a]",9],["x[f,b]","z[f,b]",10],["x[g,b]","z[g,b]",13],["x[g,e]","z[g,e]",14]],"symbols":[],"source":null,"given_as_dictionary":true,"start":[],"network":{"nodes":[["a","0",[190,0]],["b","0",[300,290]],["c","-6",[170,170]],["d","-6",[390,160]],["e","-2",[600,110]],["f","9",[0,330]],["g","5",[470,420]]],"arcs":[["a","c","48"],["a","d","28"],["a","e","10"],["b","a","7"],["b","c","65"],["b","e","7"],["d","b","38"],["d","e","15"],["f","a","56"],["f","b","48"],["f","c","108"],["f","g","24"],["g","b","33"],["g","e","19"]],"tree":[1,4,8,9,12,13]}},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"A network","notes":[],"version":1}',NULL,NULL,1797718817085);
INSERT INTO "sessions" VALUES('HzqRhfwwPBVogWvN','537832889b1284daf017b1758968a806032784f537df25f0db787f4955a0f616','Branch and bound','{"activity":"integer","problem":{"c":["17","12"],"A":[["10","7"],["1","1"]],"b":["40","5"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"17","x2":"12"},"constant":"0","variables":[["x1","0",null,true],["x2","0",null,true]],"constraints":[[{"x1":"10","x2":"7"},null,"40",""],[{"x1":"1","x2":"1"},null,"5",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}]],"sides":[[0,1,"40"],[1,1,"5"]]},"given_as_dictionary":false,"start":[]},"method":"branch-and-bound","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Branch and bound","notes":[],"version":1}',NULL,NULL,1797718817132);
INSERT INTO "sessions" VALUES('D9YRknqKn5277Sfo','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 1: Primal simplex","notes":[],"version":1}',NULL,NULL,1797718817972);
INSERT INTO "sessions" VALUES('ecIIkAFudVFpQWOx','homework','Problem 2: Write the dual','{"activity":"duality","problem":{"c":["1","-1","1"],"A":[["1","2","-1"],["0","-1","1"],["0","1","-1"],["3","0","4"]],"b":["7","-1","1","11"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6],["w4","y4",7]],"symbols":[],"source":{"model":{"maximize":true,"objective":{"x1":"1","x2":"-1","x3":"1"},"constant":"0","variables":[["x1","0",null,false],["x2","0",null,false],["x3","0",null,false]],"constraints":[[{"x1":"-1","x2":"-2","x3":"1"},"-7",null,""],[{"x2":"-1","x3":"1"},"-1","-1",""],[{"x1":"3","x3":"4"},null,"11",""]]},"substitutions":[["0",{"x1":1}],["0",{"x2":1}],["0",{"x3":1}]],"sides":[[0,-1,"-7"],[1,1,"-1"],[1,-1,"-1"],[2,1,"11"]]},"given_as_dictionary":false,"start":[]},"method":"write-dual","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Write the dual","notes":[],"version":1}',NULL,NULL,1797718817972);
INSERT INTO "sessions" VALUES('RGGug3fbzv5pxW3p','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["3","3"],"A":[["1","1"],["1","-1"]],"b":["3","2"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"version":1}',NULL,NULL,1797718818107);
INSERT INTO "sessions" VALUES('kiCGRCL8q44KTKFM','homework','Problem 2: Primal simplex','{"activity":"pivoting","problem":{"c":["5","4","3"],"A":[["2","3","1"],["4","1","2"],["3","4","2"]],"b":["5","11","8"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2],["x3","z3",3]],"slacks":[["w1","y1",4],["w2","y2",5],["w3","y3",6]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":null,"seed":"","title":"Problem 2: Primal simplex","notes":[],"version":1}',NULL,NULL,1797718818107);
INSERT INTO "sessions" VALUES('Q7HZaR3DPHjrd3o0','homework','Problem 1: Primal simplex','{"activity":"pivoting","problem":{"c":["6","4"],"A":[["1","-1"],["1","1"]],"b":["1","4"],"constant":"0","variables":[["x1","z1",1],["x2","z2",2]],"slacks":[["w1","y1",3],["w2","y2",4]],"symbols":[],"source":null,"given_as_dictionary":false,"start":[]},"method":"primal","rule":null,"mode":"practice","arithmetic":"ratios","seed":"","title":"Problem 1: Primal simplex","notes":[],"version":1}',NULL,NULL,1797718818166);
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
INSERT INTO "students" VALUES('sJAOvRG7drM7S375','7Y2RS2cr1Lxh1cAQ',1,'{"name":"Müller, Zoë","username":"s1","number":"007","lms_id":"101","section":"A"}','fT2gIidHTK5m0muyDFacwh2S',NULL,0,0);
INSERT INTO "students" VALUES('U57s8bAwpP29icUd','7Y2RS2cr1Lxh1cAQ',2,'{"name":"=1+1","username":"s2","number":"008","lms_id":"102","section":"A"}','gcMvUKEjhRAZYB7Zzjsx9eqK',NULL,0,0);
INSERT INTO "students" VALUES('SUPybJ8LSFilv79a','7Y2RS2cr1Lxh1cAQ',3,'{"name":"<b>Third</b>","username":"s3","number":"009","lms_id":"103","section":"B"}','9cqkYhFGOMmAe1ctlNALYSsS',NULL,1,0);
CREATE TABLE teaching (
	instructor_id INTEGER NOT NULL,
	course_id VARCHAR(32) NOT NULL, role VARCHAR(16) DEFAULT 'owner' NOT NULL,
	PRIMARY KEY (instructor_id, course_id),
	FOREIGN KEY(instructor_id) REFERENCES instructors (id) ON DELETE CASCADE,
	FOREIGN KEY(course_id) REFERENCES courses (id) ON DELETE CASCADE
);
INSERT INTO "teaching" VALUES(1,'7Y2RS2cr1Lxh1cAQ','owner');
INSERT INTO "teaching" VALUES(2,'7Y2RS2cr1Lxh1cAQ','assistant');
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
COMMIT;
