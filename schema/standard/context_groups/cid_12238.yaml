# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Wall Motion Scoring Scheme
extensible: true
group_version: "20050321"
uid: 1.2.840.10008.6.1.629
codes:
  - (125223, DCM, "4 Point Segment Finding Scale")
  - (125224, DCM, "5 Point Segment Finding Scale")
  - (125225, DCM, "5 Point Segment Finding Scale With Graded Hypokinesis")
