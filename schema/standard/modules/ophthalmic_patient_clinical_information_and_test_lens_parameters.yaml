# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Patient Clinical Information and Test Lens Parameters
table: C.8.26.6-1
section: C.8.26.6
attributes:
  - keyword: OphthalmicPatientClinicalInformationLeftEyeSequence
    type: 1C
    required_if: MeasurementLaterality in ("L", "B")
    sentence: 4d7b8450bbd4
    items: 1
    attributes:
      - include: ophthalmic_patient_clinical_information_and_test_lens_parameters_macro
  - keyword: OphthalmicPatientClinicalInformationRightEyeSequence
    type: 1C
    required_if: MeasurementLaterality in ("R", "B")
    sentence: f59db684b320
    items: 1
    attributes:
      - include: ophthalmic_patient_clinical_information_and_test_lens_parameters_macro
