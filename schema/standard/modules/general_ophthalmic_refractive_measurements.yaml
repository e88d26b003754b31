# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Ophthalmic Refractive Measurements
table: C.8.25.7-1
section: C.8.25.7
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_7fafd030-a830-4d66-92c6-9666f07e4b7c
  - keyword: ContentDate
    type: 1
    paragraph: para_92c05ac8-8ea0-4af6-ad78-2ee7f500a01e
  - keyword: ContentTime
    type: 1
    paragraph: para_836fb68d-247c-453a-af43-e51575d81a52
  - keyword: MeasurementLaterality
    type: 3
    enumerated:
      - R
      - L
      - B
    paragraph: para_333e16ff-91b1-44a6-8aa2-ea997f325e28
  - keyword: ImageComments
    type: 3
    paragraph: para_2eac4504-cf98-459a-b98d-a4f7260a1b21
  - keyword: ReferencedRefractiveMeasurementsSequence
    type: 2C
    required_if: present(VisualAcuityTypeCodeSequence)
    otherwise: allowed
    sentence: cd4635002147
    items: 0-n
    paragraph: para_1d526024-6213-412e-977b-c92d28f3afaf
    attributes:
      - include: sop_instance_reference
        paragraph: para_bb2a4d8e-ebc8-4179-9d5f-8cc025ebc5bf
