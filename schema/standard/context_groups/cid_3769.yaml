# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Concern Type
extensible: true
group_version: "20240611"
uid: 1.2.840.10008.6.1.258
codes:
  - (1269496002, SCT, "Complaint")
  - (64572001, SCT, "Disease")
  - (404684003, SCT, "Finding")
  - (418799008, SCT, "Finding reported by patient/informant")
  - (248536006, SCT, "Functional performance and activity")
  - (55607006, SCT, "Problem")
