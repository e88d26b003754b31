# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abstract Prior
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.21
codes:
  - (278307001, SCT, "On admission")
  - (277671009, SCT, "Intraoperative")
  - (281379000, SCT, "Pre-admission")
  - (255235001, SCT, "Pre-dose")
  - (255566006, SCT, "Post-dose")
  - (262068006, SCT, "Pre-operative")
  - (262061000, SCT, "Post-operative")
  - (109120, DCM, "On admission to unit")
  - (109121, DCM, "On discharge")
  - (109122, DCM, "On discharge from unit")
  - (109123, DCM, "Pre-intervention")
  - (109124, DCM, "Post-intervention")
  - (109125, DCM, "At last appointment")
