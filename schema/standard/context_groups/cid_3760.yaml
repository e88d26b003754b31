# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Hypertension Therapy
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.254
codes:
  - (33252009, SCT, "Beta blocker")
  - (48698004, SCT, "Calcium channel blocker")
  - (372700007, SCT, "Nitrate vasodilator")
  - (41549009, SCT, "ACE inhibitor")
  - (96308008, SCT, "Angiotensin II receptor antagonist")
  - (30492008, SCT, "Diuretic")
