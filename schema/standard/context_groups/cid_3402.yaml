# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Status and Event
extensible: true
group_version: "20090615"
uid: 1.2.840.10008.6.1.67
codes:
  - (122001, DCM, "Patient called to procedure room")
  - (122002, DCM, "Patient admitted to procedure room")
  - (122003, DCM, "Patient given pre-procedure instruction")
  - (122004, DCM, "Patient informed consent given")
  - (122005, DCM, "Patient advance directive given")
  - (122006, DCM, "Nil Per Os (NPO) status confirmed")
  - (122007, DCM, "Patient assisted to table")
  - (122008, DCM, "Patient prepped and draped")
  - (122009, DCM, "Patient connected to continuous monitoring")
  - (122010, DCM, "Patient transferred to holding area")
  - (122011, DCM, "Patient transferred to surgery")
  - (122012, DCM, "Patient transferred to CCU")
  - (122020, DCM, "Patient disoriented")
  - (122021, DCM, "Patient reports nausea")
  - (122022, DCM, "Patient reports discomfort")
  - (122023, DCM, "Patient reports chest pain")
  - (122024, DCM, "Patient reports no pain")
  - (122025, DCM, "Patient alert")
  - (122026, DCM, "Patient restless")
  - (122027, DCM, "Patient sedated")
  - (122028, DCM, "Patient asleep")
  - (122029, DCM, "Patient unresponsive")
  - (122030, DCM, "Patient has respiratory difficulty")
  - (122031, DCM, "Patient coughed")
  - (122032, DCM, "Patient disconnected from continuous monitoring")
  - (122033, DCM, "Hemostasis achieved")
  - (122034, DCM, "Hemostasis not achieved - oozing")
  - (122035, DCM, "Hemostasis not achieved - actively bleeding")
  - (122036, DCM, "Patient given post-procedure instruction")
  - (122038, DCM, "Patient pronounced dead")
  - (122039, DCM, "Patient transferred to morgue")
  - (122037, DCM, "Patient discharged from department")
