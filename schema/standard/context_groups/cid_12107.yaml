# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Upper Extremity Artery
extensible: true
group_version: "20050110"
uid: 1.2.840.10008.6.1.574
codes:
  - (67937003, SCT, "Axillary Artery")
  - (17137000, SCT, "Brachial Artery")
  - (10119003, SCT, "Deep Palmar Arch of Radial Artery")
  - (12691009, SCT, "Innominate Artery")
  - (45631007, SCT, "Radial Artery")
  - (36765005, SCT, "Subclavian Artery")
  - (26818002, SCT, "Superficial Palmar Arch")
  - (44984001, SCT, "Ulnar Artery")
  - (40254007, SCT, "Digital artery of hand")
