# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Acquisition Parameters
table: C.8.17.8-2
section: C.8.17.8
attributes:
  - keyword: RefractiveStateSequence
    type: 2
    items: 0-1
    paragraph: para_9c8f02ff-3d00-419a-a9d9-c5459779e5d7
    attributes:
      - keyword: SphericalLensPower
        type: 1
        paragraph: para_24f78807-2cf2-47d9-ada8-2457c0b7c915
      - keyword: CylinderLensPower
        type: 1
        paragraph: para_485d008e-f820-42c1-b86a-30a3132e8c31
      - keyword: CylinderAxis
        type: 1
        paragraph: para_5cff0a61-caf6-4e44-9dbc-53792099a7ac
      - keyword: VertexDistance
        type: 3
        paragraph: para_ad4cbee0-799c-4ecf-b1a9-12a8a450c174
  - keyword: EmmetropicMagnification
    type: 2
    paragraph: para_9387b375-ecb1-4362-b323-fa5464d54efd
  - keyword: IntraOcularPressure
    type: 2
    paragraph: para_a1cd9e6e-57a8-4526-87dc-5f2f77bf52a1
  - keyword: PupilDilated
    type: 2
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_2d6f82ba-cc70-4ce7-abb8-393182a89c92
  - keyword: MydriaticAgentSequence
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    items: 0-n
    paragraph: para_bbf9a57a-f6d5-4e3f-95cd-044e67d33a42
    attributes:
      - keyword: MydriaticAgentCodeSequence
        type: 1
        items: 1
        paragraph: para_5da4e83d-dd8a-45b8-9e6c-b1eb7ba13695
        attributes:
          - include: code_sequence
            paragraph: para_744141fa-abf2-4a35-8d29-d60599bbe0e0
      - keyword: MydriaticAgentConcentration
        type: 3
        paragraph: para_03c439ab-fa85-4691-b36f-da64ad11a210
      - keyword: MydriaticAgentConcentrationUnitsSequence
        type: 1C
        required_if: present(MydriaticAgentConcentration)
        sentence: 6203f96a2ab1
        items: 1
        paragraph: para_99baeba8-749b-4288-9e84-0b5ab7816d7d
        attributes:
          - include: code_sequence
            paragraph: para_c3f83fb6-1a2b-4ae3-8237-f612e343556d
  - keyword: DegreeOfDilation
    type: 2C
    required_if: PupilDilated == "YES"
    sentence: d976a2e01ecd
    paragraph: para_e19fd814-3a75-4a7d-a56b-62ea992ae7e7
