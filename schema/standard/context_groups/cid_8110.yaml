# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Specimen Sampling Procedure
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.1048
codes:
  - (122459003, SCT, "Dissection")
  - (111726, DCM, "Dissection with entire specimen submission")
  - (111727, DCM, "Dissection with representative sections submission")
  - (434479002, SCT, "Core sampling")
  - (434472006, SCT, "Block sectioning")
  - (433454009, SCT, "Laser microdissection")
  - (434474007, SCT, "Block surface recut")
  - (434475008, SCT, "Block step sectioning")
  - (430854000, SCT, "Touch preparation (procedure)")
  - (448895004, SCT, "Smear procedure")
