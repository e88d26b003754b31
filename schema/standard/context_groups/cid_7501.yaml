# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Neighbouring Grey Level Dependence Based Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1274
codes:
  - (SODN, IBSI, "Low dependence emphasis")
  - (IMOQ, IBSI, "High dependence emphasis")
  - (TL9H, IBSI, "Low grey level count emphasis")
  - (OAE7, IBSI, "High grey level count emphasis")
  - (EQ3F, IBSI, "Low dependence low grey level emphasis")
  - (JA6D, IBSI, "Low dependence high grey level emphasis")
  - (NBZI, IBSI, "High dependence low grey level emphasis")
  - (9QMG, IBSI, "High dependence high grey level emphasis")
  - (FP8K, IBSI, "Grey level non-uniformity of NGLDM")
  - (5SPA, IBSI, "Normalized grey level non-uniformity of NGLDM")
  - (Z87G, IBSI, "Dependence count non-uniformity")
  - (OKJI, IBSI, "Dependence count non-uniformity normalized")
  - (6XV8, IBSI, "Dependence count percentage")
  - (1PFV, IBSI, "Grey level variance of NGLDM")
  - (DNX2, IBSI, "Dependence count variance")
  - (FCBV, IBSI, "Dependence count entropy")
  - (CAS9, IBSI, "Dependence count energy")
