# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_e8bd8612-2818-4d1f-8416-1023c8e560ea
    attributes:
      - include: ophthalmic_patient_clinical_information_and_test_lens_parameters_macro
        paragraph: para_723f7aa1-0da6-4dd6-a19b-cb4b619f4aa8
  - keyword: OphthalmicPatientClinicalInformationRightEyeSequence
    type: 1C
    required_if: MeasurementLaterality in ("R", "B")
    sentence: f59db684b320
    items: 1
    paragraph: para_2b9d4500-0f00-437d-a658-f86f6ee45ebb
    attributes:
      - include: ophthalmic_patient_clinical_information_and_test_lens_parameters_macro
        paragraph: para_bb8555c6-bd9f-4bfb-ac53-bb25caf0c2cb
