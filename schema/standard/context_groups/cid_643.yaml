# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Toxin
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1108
codes:
  - (54446009, SCT, "Lysophosphatidylcholine")
  - (C0019873, UMLS, "Ethidium Bromide")
  - (4624, PUBCHEM_CID, "6-hydroxydopamine")
  - (3325005, SCT, "Lipopolysaccharide")
