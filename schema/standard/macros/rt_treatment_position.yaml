# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Position
table: C.36.2.2.4-1
section: C.36.2.2.4
attributes:
  - include: patient_orientation_and_equipment_relationship
    paragraph: para_a4d4e1f0-ca07-48eb-a06e-8e3726ecb953
  - keyword: TreatmentPositionSequence
    type: 1C
    required_if: top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.23" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.24"
    otherwise: allowed
    sentence: 17b9d3b972f2
    items: 1-n
    paragraph: para_bc846c42-3267-471c-8411-c14f22c9f195
    attributes:
      - keyword: TreatmentPositionIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_40327ec2-f4d2-42a6-a89a-d26a55260c77
      - include: patient_to_equipment_relationship
        paragraph: para_870de01b-9350-4649-8978-8909f5ab0007
