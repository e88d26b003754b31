# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrophysiology Annotation
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.64
codes:
  - (109038, DCM, "Ablation off")
  - (109039, DCM, "Ablation on")
  - (109040, DCM, "HIS bundle wave")
  - (109041, DCM, "P wave")
  - (109042, DCM, "Q wave")
  - (109043, DCM, "R wave")
  - (109044, DCM, "S wave")
  - (109045, DCM, "Start of atrial contraction")
  - (109046, DCM, "Start of atrial contraction (subsequent)")
  - (109047, DCM, "Stimulation at rate 1 interval")
  - (109048, DCM, "Stimulation at rate 2 interval")
  - (109049, DCM, "Stimulation at rate 3 interval")
  - (109050, DCM, "Stimulation at rate 4 interval")
  - (109051, DCM, "T wave")
  - (109052, DCM, "V wave")
  - (109053, DCM, "V wave of next beat")
