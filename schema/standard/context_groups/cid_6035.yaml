# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Composite Feature Relation
extensible: false
group_version: "20020904"
uid: 1.2.840.10008.6.1.365
codes:
  - (111153, DCM, "Target Content Items are related temporally")
  - (111154, DCM, "Target Content Items are related spatially")
  - (111155, DCM, "Target Content Items are related contra-laterally")
