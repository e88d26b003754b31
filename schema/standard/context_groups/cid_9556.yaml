# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiotherapy Robotic Node Set
extensible: true
group_version: "20200117"
uid: 1.2.840.10008.6.1.1307
codes:
  - (130362, DCM, "Head Node Set")
  - (130363, DCM, "Body Node Set")
  - (130364, DCM, "Trigeminal Node Set")
  - (130365, DCM, "QA Node Pair")
  - (130366, DCM, "QA Node")
