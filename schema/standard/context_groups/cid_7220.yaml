# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Dose Derivation
extensible: true
group_version: "20240616"
uid: 1.2.840.10008.6.1.968
codes:
  - (121370, DCM, "Composed from prior doses")
  - (121371, DCM, "Composed from prior doses and current plan")
  - (121377, DCM, "Composed with radiobiological effects")
  - (121378, DCM, "Composed with weighting for fractions delivered")
