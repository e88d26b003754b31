# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Keratometry Measurements
table: C.8.25.10-1
section: C.8.25.10
attributes:
  - keyword: KeratometryRightEyeSequence
    type: 1C
    required_if: fact(right_eye_measured)
    sentence: 7be89dc323ae
    items: 1
    paragraph: para_143b89a3-e103-404c-8fc4-1715b1599161
    attributes:
      - include: keratometric_measurements
        paragraph: para_8650e574-191c-426f-909f-09ee2a13d83e
  - keyword: KeratometryLeftEyeSequence
    type: 1C
    required_if: fact(left_eye_measured)
    sentence: 5e7eb9e3f5ce
    items: 1
    paragraph: para_af2a2685-fbfb-4ee5-a611-2a9b9218f08e
    attributes:
      - include: keratometric_measurements
        paragraph: para_2c1d5971-b166-4911-a45c-af16b3ca5a15
