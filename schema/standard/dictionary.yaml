# Imported from the standard. To correct it, write a reading or a patch.
version: 1
dictionary:
  FileMetaInformationGroupLength: {tag: "(0002,0000)", name: File Meta Information Group Length, vr: UL, vm: 1}
  FileMetaInformationVersion: {tag: "(0002,0001)", name: File Meta Information Version, vr: OB, vm: 1}
  MediaStorageSOPClassUID: {tag: "(0002,0002)", name: Media Storage SOP Class UID, vr: UI, vm: 1}
  MediaStorageSOPInstanceUID: {tag: "(0002,0003)", name: Media Storage SOP Instance UID, vr: UI, vm: 1}
  TransferSyntaxUID: {tag: "(0002,0010)", name: Transfer Syntax UID, vr: UI, vm: 1}
  ImplementationClassUID: {tag: "(0002,0012)", name: Implementation Class UID, vr: UI, vm: 1}
  ImplementationVersionName: {tag: "(0002,0013)", name: Implementation Version Name, vr: SH, vm: 1}
  SourceApplicationEntityTitle: {tag: "(0002,0016)", name: Source Application Entity Title, vr: AE, vm: 1}
  SendingApplicationEntityTitle: {tag: "(0002,0017)", name: Sending Application Entity Title, vr: AE, vm: 1}
  ReceivingApplicationEntityTitle: {tag: "(0002,0018)", name: Receiving Application Entity Title, vr: AE, vm: 1}
  SourcePresentationAddress: {tag: "(0002,0026)", name: Source Presentation Address, vr: UR, vm: 1}
  SendingPresentationAddress: {tag: "(0002,0027)", name: Sending Presentation Address, vr: UR, vm: 1}
  ReceivingPresentationAddress: {tag: "(0002,0028)", name: Receiving Presentation Address, vr: UR, vm: 1}
  RTVMetaInformationVersion: {tag: "(0002,0031)", name: RTV Meta Information Version, vr: OB, vm: 1}
  RTVCommunicationSOPClassUID: {tag: "(0002,0032)", name: RTV Communication SOP Class UID, vr: UI, vm: 1}
  RTVCommunicationSOPInstanceUID: {tag: "(0002,0033)", name: RTV Communication SOP Instance UID, vr: UI, vm: 1}
  RTVSourceIdentifier: {tag: "(0002,0035)", name: RTV Source Identifier, vr: OB, vm: 1}
  RTVFlowIdentifier: {tag: "(0002,0036)", name: RTV Flow Identifier, vr: OB, vm: 1}
  RTVFlowRTPSamplingRate: {tag: "(0002,0037)", name: RTV Flow RTP Sampling Rate, vr: UL, vm: 1}
  RTVFlowActualFrameDuration: {tag: "(0002,0038)", name: RTV Flow Actual Frame Duration, vr: FD, vm: 1}
  PrivateInformationCreatorUID: {tag: "(0002,0100)", name: Private Information Creator UID, vr: UI, vm: 1}
  PrivateInformation: {tag: "(0002,0102)", name: Private Information, vr: OB, vm: 1}
  FileSetID: {tag: "(0004,1130)", name: File-set ID, vr: CS, vm: 1}
  FileSetDescriptorFileID: {tag: "(0004,1141)", name: File-set Descriptor File ID, vr: CS, vm: 1-8}
  SpecificCharacterSetOfFileSetDescriptorFile: {tag: "(0004,1142)", name: Specific Character Set of File-set Descriptor File, vr: CS, vm: 1}
  OffsetOfTheFirstDirectoryRecordOfTheRootDirectoryEntity: {tag: "(0004,1200)", name: Offset of the First Directory Record of the Root Directory Entity, vr: UL, vm: 1}
  OffsetOfTheLastDirectoryRecordOfTheRootDirectoryEntity: {tag: "(0004,1202)", name: Offset of the Last Directory Record of the Root Directory Entity, vr: UL, vm: 1}
  FileSetConsistencyFlag: {tag: "(0004,1212)", name: File-set Consistency Flag, vr: US, vm: 1}
  DirectoryRecordSequence: {tag: "(0004,1220)", name: Directory Record Sequence, vr: SQ, vm: 1}
  OffsetOfTheNextDirectoryRecord: {tag: "(0004,1400)", name: Offset of the Next Directory Record, vr: UL, vm: 1}
  RecordInUseFlag: {tag: "(0004,1410)", name: Record In-use Flag, vr: US, vm: 1}
  OffsetOfReferencedLowerLevelDirectoryEntity: {tag: "(0004,1420)", name: Offset of Referenced Lower-Level Directory Entity, vr: UL, vm: 1}
  DirectoryRecordType: {tag: "(0004,1430)", name: Directory Record Type, vr: CS, vm: 1}
  PrivateRecordUID: {tag: "(0004,1432)", name: Private Record UID, vr: UI, vm: 1}
  ReferencedFileID: {tag: "(0004,1500)", name: Referenced File ID, vr: CS, vm: 1-8}
  MRDRDirectoryRecordOffset: {tag: "(0004,1504)", name: MRDR Directory Record Offset, vr: UL, vm: 1, retired: true}
  ReferencedSOPClassUIDInFile: {tag: "(0004,1510)", name: Referenced SOP Class UID in File, vr: UI, vm: 1}
  ReferencedSOPInstanceUIDInFile: {tag: "(0004,1511)", name: Referenced SOP Instance UID in File, vr: UI, vm: 1}
  ReferencedTransferSyntaxUIDInFile: {tag: "(0004,1512)", name: Referenced Transfer Syntax UID in File, vr: UI, vm: 1}
  ReferencedRelatedGeneralSOPClassUIDInFile: {tag: "(0004,151A)", name: Referenced Related General SOP Class UID in File, vr: UI, vm: 1-n}
  NumberOfReferences: {tag: "(0004,1600)", name: Number of References, vr: UL, vm: 1, retired: true}
  CurrentFrameFunctionalGroupsSequence: {tag: "(0006,0001)", name: Current Frame Functional Groups Sequence, vr: SQ, vm: 1}
  LengthToEnd: {tag: "(0008,0001)", name: Length to End, vr: UL, vm: 1, retired: true}
  SpecificCharacterSet: {tag: "(0008,0005)", name: Specific Character Set, vr: CS, vm: 1-n}
  LanguageCodeSequence: {tag: "(0008,0006)", name: Language Code Sequence, vr: SQ, vm: 1}
  ImageType: {tag: "(0008,0008)", name: Image Type, vr: CS, vm: 2-n}
  RecognitionCode: {tag: "(0008,0010)", name: Recognition Code, vr: SH, vm: 1, retired: true}
  InstanceCreationDate: {tag: "(0008,0012)", name: Instance Creation Date, vr: DA, vm: 1}
  InstanceCreationTime: {tag: "(0008,0013)", name: Instance Creation Time, vr: TM, vm: 1}
  InstanceCreatorUID: {tag: "(0008,0014)", name: Instance Creator UID, vr: UI, vm: 1}
  InstanceCoercionDateTime: {tag: "(0008,0015)", name: Instance Coercion DateTime, vr: DT, vm: 1}
  SOPClassUID: {tag: "(0008,0016)", name: SOP Class UID, vr: UI, vm: 1}
  AcquisitionUID: {tag: "(0008,0017)", name: Acquisition UID, vr: UI, vm: 1}
  SOPInstanceUID: {tag: "(0008,0018)", name: SOP Instance UID, vr: UI, vm: 1}
  PyramidUID: {tag: "(0008,0019)", name: Pyramid UID, vr: UI, vm: 1}
  RelatedGeneralSOPClassUID: {tag: "(0008,001A)", name: Related General SOP Class UID, vr: UI, vm: 1-n}
  OriginalSpecializedSOPClassUID: {tag: "(0008,001B)", name: Original Specialized SOP Class UID, vr: UI, vm: 1}
  SyntheticData: {tag: "(0008,001C)", name: Synthetic Data, vr: CS, vm: 1}
  StudyDate: {tag: "(0008,0020)", name: Study Date, vr: DA, vm: 1}
  SeriesDate: {tag: "(0008,0021)", name: Series Date, vr: DA, vm: 1}
  AcquisitionDate: {tag: "(0008,0022)", name: Acquisition Date, vr: DA, vm: 1}
  ContentDate: {tag: "(0008,0023)", name: Content Date, vr: DA, vm: 1}
  OverlayDate: {tag: "(0008,0024)", name: Overlay Date, vr: DA, vm: 1, retired: true}
  CurveDate: {tag: "(0008,0025)", name: Curve Date, vr: DA, vm: 1, retired: true}
  AcquisitionDateTime: {tag: "(0008,002A)", name: Acquisition DateTime, vr: DT, vm: 1}
  StudyTime: {tag: "(0008,0030)", name: Study Time, vr: TM, vm: 1}
  SeriesTime: {tag: "(0008,0031)", name: Series Time, vr: TM, vm: 1}
  AcquisitionTime: {tag: "(0008,0032)", name: Acquisition Time, vr: TM, vm: 1}
  ContentTime: {tag: "(0008,0033)", name: Content Time, vr: TM, vm: 1}
  OverlayTime: {tag: "(0008,0034)", name: Overlay Time, vr: TM, vm: 1, retired: true}
  CurveTime: {tag: "(0008,0035)", name: Curve Time, vr: TM, vm: 1, retired: true}
  DataSetType: {tag: "(0008,0040)", name: Data Set Type, vr: US, vm: 1, retired: true}
  DataSetSubtype: {tag: "(0008,0041)", name: Data Set Subtype, vr: LO, vm: 1, retired: true}
  NuclearMedicineSeriesType: {tag: "(0008,0042)", name: Nuclear Medicine Series Type, vr: CS, vm: 1, retired: true}
  AccessionNumber: {tag: "(0008,0050)", name: Accession Number, vr: SH, vm: 1}
  IssuerOfAccessionNumberSequence: {tag: "(0008,0051)", name: Issuer of Accession Number Sequence, vr: SQ, vm: 1}
  QueryRetrieveLevel: {tag: "(0008,0052)", name: Query/Retrieve Level, vr: CS, vm: 1}
  QueryRetrieveView: {tag: "(0008,0053)", name: Query/Retrieve View, vr: CS, vm: 1}
  RetrieveAETitle: {tag: "(0008,0054)", name: Retrieve AE Title, vr: AE, vm: 1-n}
  StationAETitle: {tag: "(0008,0055)", name: Station AE Title, vr: AE, vm: 1}
  InstanceAvailability: {tag: "(0008,0056)", name: Instance Availability, vr: CS, vm: 1}
  FailedSOPInstanceUIDList: {tag: "(0008,0058)", name: Failed SOP Instance UID List, vr: UI, vm: 1-n}
  Modality: {tag: "(0008,0060)", name: Modality, vr: CS, vm: 1}
  ModalitiesInStudy: {tag: "(0008,0061)", name: Modalities in Study, vr: CS, vm: 1-n}
  SOPClassesInStudy: {tag: "(0008,0062)", name: SOP Classes in Study, vr: UI, vm: 1-n}
  AnatomicRegionsInStudyCodeSequence: {tag: "(0008,0063)", name: Anatomic Regions in Study Code Sequence, vr: SQ, vm: 1}
  ConversionType: {tag: "(0008,0064)", name: Conversion Type, vr: CS, vm: 1}
  PresentationIntentType: {tag: "(0008,0068)", name: Presentation Intent Type, vr: CS, vm: 1}
  Manufacturer: {tag: "(0008,0070)", name: Manufacturer, vr: LO, vm: 1}
  InstitutionName: {tag: "(0008,0080)", name: Institution Name, vr: LO, vm: 1}
  InstitutionAddress: {tag: "(0008,0081)", name: Institution Address, vr: ST, vm: 1}
  InstitutionCodeSequence: {tag: "(0008,0082)", name: Institution Code Sequence, vr: SQ, vm: 1}
  ReferringPhysicianName: {tag: "(0008,0090)", name: Referring Physician's Name, vr: PN, vm: 1}
  ReferringPhysicianAddress: {tag: "(0008,0092)", name: Referring Physician's Address, vr: ST, vm: 1}
  ReferringPhysicianTelephoneNumbers: {tag: "(0008,0094)", name: Referring Physician's Telephone Numbers, vr: SH, vm: 1-n}
  ReferringPhysicianIdentificationSequence: {tag: "(0008,0096)", name: Referring Physician Identification Sequence, vr: SQ, vm: 1}
  ConsultingPhysicianName: {tag: "(0008,009C)", name: Consulting Physician's Name, vr: PN, vm: 1-n}
  ConsultingPhysicianIdentificationSequence: {tag: "(0008,009D)", name: Consulting Physician Identification Sequence, vr: SQ, vm: 1}
  CodeValue: {tag: "(0008,0100)", name: Code Value, vr: SH, vm: 1}
  ExtendedCodeValue: {tag: "(0008,0101)", name: Extended Code Value, vr: LO, vm: 1}
  CodingSchemeDesignator: {tag: "(0008,0102)", name: Coding Scheme Designator, vr: SH, vm: 1}
  CodingSchemeVersion: {tag: "(0008,0103)", name: Coding Scheme Version, vr: SH, vm: 1}
  CodeMeaning: {tag: "(0008,0104)", name: Code Meaning, vr: LO, vm: 1}
  MappingResource: {tag: "(0008,0105)", name: Mapping Resource, vr: CS, vm: 1}
  ContextGroupVersion: {tag: "(0008,0106)", name: Context Group Version, vr: DT, vm: 1}
  ContextGroupLocalVersion: {tag: "(0008,0107)", name: Context Group Local Version, vr: DT, vm: 1}
  ExtendedCodeMeaning: {tag: "(0008,0108)", name: Extended Code Meaning, vr: LT, vm: 1}
  CodingSchemeResourcesSequence: {tag: "(0008,0109)", name: Coding Scheme Resources Sequence, vr: SQ, vm: 1}
  CodingSchemeURLType: {tag: "(0008,010A)", name: Coding Scheme URL Type, vr: CS, vm: 1}
  ContextGroupExtensionFlag: {tag: "(0008,010B)", name: Context Group Extension Flag, vr: CS, vm: 1}
  CodingSchemeUID: {tag: "(0008,010C)", name: Coding Scheme UID, vr: UI, vm: 1}
  ContextGroupExtensionCreatorUID: {tag: "(0008,010D)", name: Context Group Extension Creator UID, vr: UI, vm: 1}
  CodingSchemeURL: {tag: "(0008,010E)", name: Coding Scheme URL, vr: UR, vm: 1}
  ContextIdentifier: {tag: "(0008,010F)", name: Context Identifier, vr: CS, vm: 1}
  CodingSchemeIdentificationSequence: {tag: "(0008,0110)", name: Coding Scheme Identification Sequence, vr: SQ, vm: 1}
  CodingSchemeRegistry: {tag: "(0008,0112)", name: Coding Scheme Registry, vr: LO, vm: 1}
  CodingSchemeExternalID: {tag: "(0008,0114)", name: Coding Scheme External ID, vr: ST, vm: 1}
  CodingSchemeName: {tag: "(0008,0115)", name: Coding Scheme Name, vr: ST, vm: 1}
  CodingSchemeResponsibleOrganization: {tag: "(0008,0116)", name: Coding Scheme Responsible Organization, vr: ST, vm: 1}
  ContextUID: {tag: "(0008,0117)", name: Context UID, vr: UI, vm: 1}
  MappingResourceUID: {tag: "(0008,0118)", name: Mapping Resource UID, vr: UI, vm: 1}
  LongCodeValue: {tag: "(0008,0119)", name: Long Code Value, vr: UC, vm: 1}
  URNCodeValue: {tag: "(0008,0120)", name: URN Code Value, vr: UR, vm: 1}
  EquivalentCodeSequence: {tag: "(0008,0121)", name: Equivalent Code Sequence, vr: SQ, vm: 1}
  MappingResourceName: {tag: "(0008,0122)", name: Mapping Resource Name, vr: LO, vm: 1}
  ContextGroupIdentificationSequence: {tag: "(0008,0123)", name: Context Group Identification Sequence, vr: SQ, vm: 1}
  MappingResourceIdentificationSequence: {tag: "(0008,0124)", name: Mapping Resource Identification Sequence, vr: SQ, vm: 1}
  TimezoneOffsetFromUTC: {tag: "(0008,0201)", name: Timezone Offset From UTC, vr: SH, vm: 1}
  ResponsibleGroupCodeSequence: {tag: "(0008,0220)", name: Responsible Group Code Sequence, vr: SQ, vm: 1}
  EquipmentModality: {tag: "(0008,0221)", name: Equipment Modality, vr: CS, vm: 1}
  ManufacturerRelatedModelGroup: {tag: "(0008,0222)", name: Manufacturer's Related Model Group, vr: LO, vm: 1}
  PrivateDataElementCharacteristicsSequence: {tag: "(0008,0300)", name: Private Data Element Characteristics Sequence, vr: SQ, vm: 1}
  PrivateGroupReference: {tag: "(0008,0301)", name: Private Group Reference, vr: US, vm: 1}
  PrivateCreatorReference: {tag: "(0008,0302)", name: Private Creator Reference, vr: LO, vm: 1}
  BlockIdentifyingInformationStatus: {tag: "(0008,0303)", name: Block Identifying Information Status, vr: CS, vm: 1}
  NonidentifyingPrivateElements: {tag: "(0008,0304)", name: Nonidentifying Private Elements, vr: US, vm: 1-n}
  DeidentificationActionSequence: {tag: "(0008,0305)", name: Deidentification Action Sequence, vr: SQ, vm: 1}
  IdentifyingPrivateElements: {tag: "(0008,0306)", name: Identifying Private Elements, vr: US, vm: 1-n}
  DeidentificationAction: {tag: "(0008,0307)", name: Deidentification Action, vr: CS, vm: 1}
  PrivateDataElement: {tag: "(0008,0308)", name: Private Data Element, vr: US, vm: 1}
  PrivateDataElementValueMultiplicity: {tag: "(0008,0309)", name: Private Data Element Value Multiplicity, vr: UL, vm: 1-3}
  PrivateDataElementValueRepresentation: {tag: "(0008,030A)", name: Private Data Element Value Representation, vr: CS, vm: 1}
  PrivateDataElementNumberOfItems: {tag: "(0008,030B)", name: Private Data Element Number of Items, vr: UL, vm: 1-2}
  PrivateDataElementName: {tag: "(0008,030C)", name: Private Data Element Name, vr: UC, vm: 1}
  PrivateDataElementKeyword: {tag: "(0008,030D)", name: Private Data Element Keyword, vr: UC, vm: 1}
  PrivateDataElementDescription: {tag: "(0008,030E)", name: Private Data Element Description, vr: UT, vm: 1}
  PrivateDataElementEncoding: {tag: "(0008,030F)", name: Private Data Element Encoding, vr: UT, vm: 1}
  PrivateDataElementDefinitionSequence: {tag: "(0008,0310)", name: Private Data Element Definition Sequence, vr: SQ, vm: 1}
  ScopeOfInventorySequence: {tag: "(0008,0400)", name: Scope of Inventory Sequence, vr: SQ, vm: 1}
  InventoryPurpose: {tag: "(0008,0401)", name: Inventory Purpose, vr: LT, vm: 1}
  InventoryInstanceDescription: {tag: "(0008,0402)", name: Inventory Instance Description, vr: LT, vm: 1}
  InventoryLevel: {tag: "(0008,0403)", name: Inventory Level, vr: CS, vm: 1}
  ItemInventoryDateTime: {tag: "(0008,0404)", name: Item Inventory DateTime, vr: DT, vm: 1}
  RemovedFromOperationalUse: {tag: "(0008,0405)", name: Removed from Operational Use, vr: CS, vm: 1}
  ReasonForRemovalCodeSequence: {tag: "(0008,0406)", name: Reason for Removal Code Sequence, vr: SQ, vm: 1}
  StoredInstanceBaseURI: {tag: "(0008,0407)", name: Stored Instance Base URI, vr: UR, vm: 1}
  FolderAccessURI: {tag: "(0008,0408)", name: Folder Access URI, vr: UR, vm: 1}
  FileAccessURI: {tag: "(0008,0409)", name: File Access URI, vr: UR, vm: 1}
  ContainerFileType: {tag: "(0008,040A)", name: Container File Type, vr: CS, vm: 1}
  FilenameInContainer: {tag: "(0008,040B)", name: Filename in Container, vr: UR, vm: 1}
  FileOffsetInContainer: {tag: "(0008,040C)", name: File Offset in Container, vr: UV, vm: 1}
  FileLengthInContainer: {tag: "(0008,040D)", name: File Length in Container, vr: UV, vm: 1}
  StoredInstanceTransferSyntaxUID: {tag: "(0008,040E)", name: Stored Instance Transfer Syntax UID, vr: UI, vm: 1}
  ExtendedMatchingMechanisms: {tag: "(0008,040F)", name: Extended Matching Mechanisms, vr: CS, vm: 1-n}
  RangeMatchingSequence: {tag: "(0008,0410)", name: Range Matching Sequence, vr: SQ, vm: 1}
  ListOfUIDMatchingSequence: {tag: "(0008,0411)", name: List of UID Matching Sequence, vr: SQ, vm: 1}
  EmptyValueMatchingSequence: {tag: "(0008,0412)", name: Empty Value Matching Sequence, vr: SQ, vm: 1}
  GeneralMatchingSequence: {tag: "(0008,0413)", name: General Matching Sequence, vr: SQ, vm: 1}
  RequestedStatusInterval: {tag: "(0008,0414)", name: Requested Status Interval, vr: US, vm: 1}
  RetainInstances: {tag: "(0008,0415)", name: Retain Instances, vr: CS, vm: 1}
  ExpirationDateTime: {tag: "(0008,0416)", name: Expiration DateTime, vr: DT, vm: 1}
  TransactionStatus: {tag: "(0008,0417)", name: Transaction Status, vr: CS, vm: 1}
  TransactionStatusComment: {tag: "(0008,0418)", name: Transaction Status Comment, vr: LT, vm: 1}
  FileSetAccessSequence: {tag: "(0008,0419)", name: File Set Access Sequence, vr: SQ, vm: 1}
  FileAccessSequence: {tag: "(0008,041A)", name: File Access Sequence, vr: SQ, vm: 1}
  RecordKey: {tag: "(0008,041B)", name: Record Key, vr: OB, vm: 1}
  PriorRecordKey: {tag: "(0008,041C)", name: Prior Record Key, vr: OB, vm: 1}
  MetadataSequence: {tag: "(0008,041D)", name: Metadata Sequence, vr: SQ, vm: 1}
  UpdatedMetadataSequence: {tag: "(0008,041E)", name: Updated Metadata Sequence, vr: SQ, vm: 1}
  StudyUpdateDateTime: {tag: "(0008,041F)", name: Study Update DateTime, vr: DT, vm: 1}
  InventoryAccessEndPointsSequence: {tag: "(0008,0420)", name: Inventory Access End Points Sequence, vr: SQ, vm: 1}
  StudyAccessEndPointsSequence: {tag: "(0008,0421)", name: Study Access End Points Sequence, vr: SQ, vm: 1}
  IncorporatedInventoryInstanceSequence: {tag: "(0008,0422)", name: Incorporated Inventory Instance Sequence, vr: SQ, vm: 1}
  InventoriedStudiesSequence: {tag: "(0008,0423)", name: Inventoried Studies Sequence, vr: SQ, vm: 1}
  InventoriedSeriesSequence: {tag: "(0008,0424)", name: Inventoried Series Sequence, vr: SQ, vm: 1}
  InventoriedInstancesSequence: {tag: "(0008,0425)", name: Inventoried Instances Sequence, vr: SQ, vm: 1}
  InventoryCompletionStatus: {tag: "(0008,0426)", name: Inventory Completion Status, vr: CS, vm: 1}
  NumberOfStudyRecordsInInstance: {tag: "(0008,0427)", name: Number of Study Records in Instance, vr: UL, vm: 1}
  TotalNumberOfStudyRecords: {tag: "(0008,0428)", name: Total Number of Study Records, vr: UV, vm: 1}
  MaximumNumberOfRecords: {tag: "(0008,0429)", name: Maximum Number of Records, vr: UV, vm: 1}
  NetworkID: {tag: "(0008,1000)", name: Network ID, vr: AE, vm: 1, retired: true}
  StationName: {tag: "(0008,1010)", name: Station Name, vr: SH, vm: 1}
  StudyDescription: {tag: "(0008,1030)", name: Study Description, vr: LO, vm: 1}
  ProcedureCodeSequence: {tag: "(0008,1032)", name: Procedure Code Sequence, vr: SQ, vm: 1}
  SeriesDescription: {tag: "(0008,103E)", name: Series Description, vr: LO, vm: 1}
  SeriesDescriptionCodeSequence: {tag: "(0008,103F)", name: Series Description Code Sequence, vr: SQ, vm: 1}
  InstitutionalDepartmentName: {tag: "(0008,1040)", name: Institutional Department Name, vr: LO, vm: 1}
  InstitutionalDepartmentTypeCodeSequence: {tag: "(0008,1041)", name: Institutional Department Type Code Sequence, vr: SQ, vm: 1}
  PhysiciansOfRecord: {tag: "(0008,1048)", name: Physician(s) of Record, vr: PN, vm: 1-n}
  PhysiciansOfRecordIdentificationSequence: {tag: "(0008,1049)", name: Physician(s) of Record Identification Sequence, vr: SQ, vm: 1}
  PerformingPhysicianName: {tag: "(0008,1050)", name: Performing Physician's Name, vr: PN, vm: 1-n}
  PerformingPhysicianIdentificationSequence: {tag: "(0008,1052)", name: Performing Physician Identification Sequence, vr: SQ, vm: 1}
  NameOfPhysiciansReadingStudy: {tag: "(0008,1060)", name: Name of Physician(s) Reading Study, vr: PN, vm: 1-n}
  PhysiciansReadingStudyIdentificationSequence: {tag: "(0008,1062)", name: Physician(s) Reading Study Identification Sequence, vr: SQ, vm: 1}
  OperatorsName: {tag: "(0008,1070)", name: Operators' Name, vr: PN, vm: 1-n}
  OperatorIdentificationSequence: {tag: "(0008,1072)", name: Operator Identification Sequence, vr: SQ, vm: 1}
  AdmittingDiagnosesDescription: {tag: "(0008,1080)", name: Admitting Diagnoses Description, vr: LO, vm: 1-n}
  AdmittingDiagnosesCodeSequence: {tag: "(0008,1084)", name: Admitting Diagnoses Code Sequence, vr: SQ, vm: 1}
  PyramidDescription: {tag: "(0008,1088)", name: Pyramid Description, vr: LO, vm: 1}
  ManufacturerModelName: {tag: "(0008,1090)", name: Manufacturer's Model Name, vr: LO, vm: 1}
  ReferencedResultsSequence: {tag: "(0008,1100)", name: Referenced Results Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedStudySequence: {tag: "(0008,1110)", name: Referenced Study Sequence, vr: SQ, vm: 1}
  ReferencedPerformedProcedureStepSequence: {tag: "(0008,1111)", name: Referenced Performed Procedure Step Sequence, vr: SQ, vm: 1}
  ReferencedInstancesBySOPClassSequence: {tag: "(0008,1112)", name: Referenced Instances by SOP Class Sequence, vr: SQ, vm: 1}
  ReferencedSeriesSequence: {tag: "(0008,1115)", name: Referenced Series Sequence, vr: SQ, vm: 1}
  ReferencedPatientSequence: {tag: "(0008,1120)", name: Referenced Patient Sequence, vr: SQ, vm: 1}
  ReferencedVisitSequence: {tag: "(0008,1125)", name: Referenced Visit Sequence, vr: SQ, vm: 1}
  ReferencedOverlaySequence: {tag: "(0008,1130)", name: Referenced Overlay Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedStereometricInstanceSequence: {tag: "(0008,1134)", name: Referenced Stereometric Instance Sequence, vr: SQ, vm: 1}
  ReferencedWaveformSequence: {tag: "(0008,113A)", name: Referenced Waveform Sequence, vr: SQ, vm: 1}
  ReferencedImageSequence: {tag: "(0008,1140)", name: Referenced Image Sequence, vr: SQ, vm: 1}
  ReferencedCurveSequence: {tag: "(0008,1145)", name: Referenced Curve Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedInstanceSequence: {tag: "(0008,114A)", name: Referenced Instance Sequence, vr: SQ, vm: 1}
  ReferencedRealWorldValueMappingInstanceSequence: {tag: "(0008,114B)", name: Referenced Real World Value Mapping Instance Sequence, vr: SQ, vm: 1}
  ReferencedSegmentationSequence: {tag: "(0008,114C)", name: Referenced Segmentation Sequence, vr: SQ, vm: 1}
  ReferencedSurfaceSegmentationSequence: {tag: "(0008,114D)", name: Referenced Surface Segmentation Sequence, vr: SQ, vm: 1}
  ReferencedSOPClassUID: {tag: "(0008,1150)", name: Referenced SOP Class UID, vr: UI, vm: 1}
  ReferencedSOPInstanceUID: {tag: "(0008,1155)", name: Referenced SOP Instance UID, vr: UI, vm: 1}
  DefinitionSourceSequence: {tag: "(0008,1156)", name: Definition Source Sequence, vr: SQ, vm: 1}
  SOPClassesSupported: {tag: "(0008,115A)", name: SOP Classes Supported, vr: UI, vm: 1-n}
  ReferencedFrameNumber: {tag: "(0008,1160)", name: Referenced Frame Number, vr: IS, vm: 1-n}
  SimpleFrameList: {tag: "(0008,1161)", name: Simple Frame List, vr: UL, vm: 1-n}
  CalculatedFrameList: {tag: "(0008,1162)", name: Calculated Frame List, vr: UL, vm: 3-3n}
  TimeRange: {tag: "(0008,1163)", name: Time Range, vr: FD, vm: 2}
  FrameExtractionSequence: {tag: "(0008,1164)", name: Frame Extraction Sequence, vr: SQ, vm: 1}
  MultiFrameSourceSOPInstanceUID: {tag: "(0008,1167)", name: Multi-frame Source SOP Instance UID, vr: UI, vm: 1}
  RetrieveURL: {tag: "(0008,1190)", name: Retrieve URL, vr: UR, vm: 1}
  TransactionUID: {tag: "(0008,1195)", name: Transaction UID, vr: UI, vm: 1}
  WarningReason: {tag: "(0008,1196)", name: Warning Reason, vr: US, vm: 1}
  FailureReason: {tag: "(0008,1197)", name: Failure Reason, vr: US, vm: 1}
  FailedSOPSequence: {tag: "(0008,1198)", name: Failed SOP Sequence, vr: SQ, vm: 1}
  ReferencedSOPSequence: {tag: "(0008,1199)", name: Referenced SOP Sequence, vr: SQ, vm: 1}
  OtherFailuresSequence: {tag: "(0008,119A)", name: Other Failures Sequence, vr: SQ, vm: 1}
  FailedStudySequence: {tag: "(0008,119B)", name: Failed Study Sequence, vr: SQ, vm: 1}
  StudiesContainingOtherReferencedInstancesSequence: {tag: "(0008,1200)", name: Studies Containing Other Referenced Instances Sequence, vr: SQ, vm: 1}
  RelatedSeriesSequence: {tag: "(0008,1250)", name: Related Series Sequence, vr: SQ, vm: 1}
  PrincipalDiagnosisCodeSequence: {tag: "(0008,1301)", name: Principal Diagnosis Code Sequence, vr: SQ, vm: 1}
  PrimaryDiagnosisCodeSequence: {tag: "(0008,1302)", name: Primary Diagnosis Code Sequence, vr: SQ, vm: 1}
  SecondaryDiagnosesCodeSequence: {tag: "(0008,1303)", name: Secondary Diagnoses Code Sequence, vr: SQ, vm: 1}
  HistologicalDiagnosesCodeSequence: {tag: "(0008,1304)", name: Histological Diagnoses Code Sequence, vr: SQ, vm: 1}
  LossyImageCompressionRetired: {tag: "(0008,2110)", name: Lossy Image Compression (Retired), vr: CS, vm: 1, retired: true}
  DerivationDescription: {tag: "(0008,2111)", name: Derivation Description, vr: ST, vm: 1}
  SourceImageSequence: {tag: "(0008,2112)", name: Source Image Sequence, vr: SQ, vm: 1}
  StageName: {tag: "(0008,2120)", name: Stage Name, vr: SH, vm: 1}
  StageNumber: {tag: "(0008,2122)", name: Stage Number, vr: IS, vm: 1}
  NumberOfStages: {tag: "(0008,2124)", name: Number of Stages, vr: IS, vm: 1}
  ViewName: {tag: "(0008,2127)", name: View Name, vr: SH, vm: 1}
  ViewNumber: {tag: "(0008,2128)", name: View Number, vr: IS, vm: 1}
  NumberOfEventTimers: {tag: "(0008,2129)", name: Number of Event Timers, vr: IS, vm: 1}
  NumberOfViewsInStage: {tag: "(0008,212A)", name: Number of Views in Stage, vr: IS, vm: 1}
  EventElapsedTimes: {tag: "(0008,2130)", name: Event Elapsed Time(s), vr: DS, vm: 1-n}
  EventTimerNames: {tag: "(0008,2132)", name: Event Timer Name(s), vr: LO, vm: 1-n}
  EventTimerSequence: {tag: "(0008,2133)", name: Event Timer Sequence, vr: SQ, vm: 1}
  EventTimeOffset: {tag: "(0008,2134)", name: Event Time Offset, vr: FD, vm: 1}
  EventCodeSequence: {tag: "(0008,2135)", name: Event Code Sequence, vr: SQ, vm: 1}
  StartTrim: {tag: "(0008,2142)", name: Start Trim, vr: IS, vm: 1}
  StopTrim: {tag: "(0008,2143)", name: Stop Trim, vr: IS, vm: 1}
  RecommendedDisplayFrameRate: {tag: "(0008,2144)", name: Recommended Display Frame Rate, vr: IS, vm: 1}
  TransducerPosition: {tag: "(0008,2200)", name: Transducer Position, vr: CS, vm: 1, retired: true}
  TransducerOrientation: {tag: "(0008,2204)", name: Transducer Orientation, vr: CS, vm: 1, retired: true}
  AnatomicStructure: {tag: "(0008,2208)", name: Anatomic Structure, vr: CS, vm: 1, retired: true}
  AnatomicRegionSequence: {tag: "(0008,2218)", name: Anatomic Region Sequence, vr: SQ, vm: 1}
  AnatomicRegionModifierSequence: {tag: "(0008,2220)", name: Anatomic Region Modifier Sequence, vr: SQ, vm: 1}
  PrimaryAnatomicStructureSequence: {tag: "(0008,2228)", name: Primary Anatomic Structure Sequence, vr: SQ, vm: 1}
  AnatomicStructureSpaceOrRegionSequence: {tag: "(0008,2229)", name: "Anatomic Structure, Space or Region Sequence", vr: SQ, vm: 1, retired: true}
  PrimaryAnatomicStructureModifierSequence: {tag: "(0008,2230)", name: Primary Anatomic Structure Modifier Sequence, vr: SQ, vm: 1}
  TransducerPositionSequence: {tag: "(0008,2240)", name: Transducer Position Sequence, vr: SQ, vm: 1, retired: true}
  TransducerPositionModifierSequence: {tag: "(0008,2242)", name: Transducer Position Modifier Sequence, vr: SQ, vm: 1, retired: true}
  TransducerOrientationSequence: {tag: "(0008,2244)", name: Transducer Orientation Sequence, vr: SQ, vm: 1, retired: true}
  TransducerOrientationModifierSequence: {tag: "(0008,2246)", name: Transducer Orientation Modifier Sequence, vr: SQ, vm: 1, retired: true}
  AnatomicStructureSpaceOrRegionCodeSequenceTrial: {tag: "(0008,2251)", name: Anatomic Structure Space Or Region Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AnatomicPortalOfEntranceCodeSequenceTrial: {tag: "(0008,2253)", name: Anatomic Portal Of Entrance Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AnatomicApproachDirectionCodeSequenceTrial: {tag: "(0008,2255)", name: Anatomic Approach Direction Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AnatomicPerspectiveDescriptionTrial: {tag: "(0008,2256)", name: Anatomic Perspective Description (Trial), vr: ST, vm: 1, retired: true}
  AnatomicPerspectiveCodeSequenceTrial: {tag: "(0008,2257)", name: Anatomic Perspective Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AnatomicLocationOfExaminingInstrumentDescriptionTrial: {tag: "(0008,2258)", name: Anatomic Location Of Examining Instrument Description (Trial), vr: ST, vm: 1, retired: true}
  AnatomicLocationOfExaminingInstrumentCodeSequenceTrial: {tag: "(0008,2259)", name: Anatomic Location Of Examining Instrument Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AnatomicStructureSpaceOrRegionModifierCodeSequenceTrial: {tag: "(0008,225A)", name: Anatomic Structure Space Or Region Modifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  OnAxisBackgroundAnatomicStructureCodeSequenceTrial: {tag: "(0008,225C)", name: On Axis Background Anatomic Structure Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AlternateRepresentationSequence: {tag: "(0008,3001)", name: Alternate Representation Sequence, vr: SQ, vm: 1}
  AvailableTransferSyntaxUID: {tag: "(0008,3002)", name: Available Transfer Syntax UID, vr: UI, vm: 1-n}
  IrradiationEventUID: {tag: "(0008,3010)", name: Irradiation Event UID, vr: UI, vm: 1-n}
  SourceIrradiationEventSequence: {tag: "(0008,3011)", name: Source Irradiation Event Sequence, vr: SQ, vm: 1}
  RadiopharmaceuticalAdministrationEventUID: {tag: "(0008,3012)", name: Radiopharmaceutical Administration Event UID, vr: UI, vm: 1}
  IdentifyingComments: {tag: "(0008,4000)", name: Identifying Comments, vr: LT, vm: 1, retired: true}
  FrameType: {tag: "(0008,9007)", name: Frame Type, vr: CS, vm: 4-5}
  ReferencedImageEvidenceSequence: {tag: "(0008,9092)", name: Referenced Image Evidence Sequence, vr: SQ, vm: 1}
  ReferencedRawDataSequence: {tag: "(0008,9121)", name: Referenced Raw Data Sequence, vr: SQ, vm: 1}
  CreatorVersionUID: {tag: "(0008,9123)", name: Creator-Version UID, vr: UI, vm: 1}
  DerivationImageSequence: {tag: "(0008,9124)", name: Derivation Image Sequence, vr: SQ, vm: 1}
  SourceImageEvidenceSequence: {tag: "(0008,9154)", name: Source Image Evidence Sequence, vr: SQ, vm: 1}
  PixelPresentation: {tag: "(0008,9205)", name: Pixel Presentation, vr: CS, vm: 1}
  VolumetricProperties: {tag: "(0008,9206)", name: Volumetric Properties, vr: CS, vm: 1}
  VolumeBasedCalculationTechnique: {tag: "(0008,9207)", name: Volume Based Calculation Technique, vr: CS, vm: 1}
  ComplexImageComponent: {tag: "(0008,9208)", name: Complex Image Component, vr: CS, vm: 1}
  AcquisitionContrast: {tag: "(0008,9209)", name: Acquisition Contrast, vr: CS, vm: 1}
  DerivationCodeSequence: {tag: "(0008,9215)", name: Derivation Code Sequence, vr: SQ, vm: 1}
  ReferencedPresentationStateSequence: {tag: "(0008,9237)", name: Referenced Presentation State Sequence, vr: SQ, vm: 1}
  ReferencedOtherPlaneSequence: {tag: "(0008,9410)", name: Referenced Other Plane Sequence, vr: SQ, vm: 1}
  FrameDisplaySequence: {tag: "(0008,9458)", name: Frame Display Sequence, vr: SQ, vm: 1}
  RecommendedDisplayFrameRateInFloat: {tag: "(0008,9459)", name: Recommended Display Frame Rate in Float, vr: FL, vm: 1}
  SkipFrameRangeFlag: {tag: "(0008,9460)", name: Skip Frame Range Flag, vr: CS, vm: 1}
  PatientName: {tag: "(0010,0010)", name: Patient's Name, vr: PN, vm: 1}
  PersonNamesToUseSequence: {tag: "(0010,0011)", name: Person Names to Use Sequence, vr: SQ, vm: 1}
  NameToUse: {tag: "(0010,0012)", name: Name to Use, vr: LT, vm: 1}
  NameToUseComment: {tag: "(0010,0013)", name: Name to Use Comment, vr: UT, vm: 1}
  ThirdPersonPronounsSequence: {tag: "(0010,0014)", name: Third Person Pronouns Sequence, vr: SQ, vm: 1}
  PronounCodeSequence: {tag: "(0010,0015)", name: Pronoun Code Sequence, vr: SQ, vm: 1}
  PronounComment: {tag: "(0010,0016)", name: Pronoun Comment, vr: UT, vm: 1}
  PatientID: {tag: "(0010,0020)", name: Patient ID, vr: LO, vm: 1}
  IssuerOfPatientID: {tag: "(0010,0021)", name: Issuer of Patient ID, vr: LO, vm: 1}
  TypeOfPatientID: {tag: "(0010,0022)", name: Type of Patient ID, vr: CS, vm: 1}
  IssuerOfPatientIDQualifiersSequence: {tag: "(0010,0024)", name: Issuer of Patient ID Qualifiers Sequence, vr: SQ, vm: 1}
  SourcePatientGroupIdentificationSequence: {tag: "(0010,0026)", name: Source Patient Group Identification Sequence, vr: SQ, vm: 1}
  GroupOfPatientsIdentificationSequence: {tag: "(0010,0027)", name: Group of Patients Identification Sequence, vr: SQ, vm: 1}
  SubjectRelativePositionInImage: {tag: "(0010,0028)", name: Subject Relative Position in Image, vr: US, vm: 3}
  PatientBirthDate: {tag: "(0010,0030)", name: Patient's Birth Date, vr: DA, vm: 1}
  PatientBirthTime: {tag: "(0010,0032)", name: Patient's Birth Time, vr: TM, vm: 1}
  PatientBirthDateInAlternativeCalendar: {tag: "(0010,0033)", name: Patient's Birth Date in Alternative Calendar, vr: LO, vm: 1}
  PatientDeathDateInAlternativeCalendar: {tag: "(0010,0034)", name: Patient's Death Date in Alternative Calendar, vr: LO, vm: 1}
  PatientAlternativeCalendar: {tag: "(0010,0035)", name: Patient's Alternative Calendar, vr: CS, vm: 1}
  PatientSex: {tag: "(0010,0040)", name: Patient's Sex, vr: CS, vm: 1}
  GenderIdentitySequence: {tag: "(0010,0041)", name: Gender Identity Sequence, vr: SQ, vm: 1}
  SexParametersForClinicalUseCategoryComment: {tag: "(0010,0042)", name: Sex Parameters for Clinical Use Category Comment, vr: UT, vm: 1}
  SexParametersForClinicalUseCategorySequence: {tag: "(0010,0043)", name: Sex Parameters for Clinical Use Category Sequence, vr: SQ, vm: 1}
  GenderIdentityCodeSequence: {tag: "(0010,0044)", name: Gender Identity Code Sequence, vr: SQ, vm: 1}
  GenderIdentityComment: {tag: "(0010,0045)", name: Gender Identity Comment, vr: UT, vm: 1}
  SexParametersForClinicalUseCategoryCodeSequence: {tag: "(0010,0046)", name: Sex Parameters for Clinical Use Category Code Sequence, vr: SQ, vm: 1}
  SexParametersForClinicalUseCategoryReference: {tag: "(0010,0047)", name: Sex Parameters for Clinical Use Category Reference, vr: UR, vm: 1-n}
  PatientInsurancePlanCodeSequence: {tag: "(0010,0050)", name: Patient's Insurance Plan Code Sequence, vr: SQ, vm: 1}
  PatientPrimaryLanguageCodeSequence: {tag: "(0010,0101)", name: Patient's Primary Language Code Sequence, vr: SQ, vm: 1}
  PatientPrimaryLanguageModifierCodeSequence: {tag: "(0010,0102)", name: Patient's Primary Language Modifier Code Sequence, vr: SQ, vm: 1}
  QualityControlSubject: {tag: "(0010,0200)", name: Quality Control Subject, vr: CS, vm: 1}
  QualityControlSubjectTypeCodeSequence: {tag: "(0010,0201)", name: Quality Control Subject Type Code Sequence, vr: SQ, vm: 1}
  StrainDescription: {tag: "(0010,0212)", name: Strain Description, vr: UC, vm: 1}
  StrainNomenclature: {tag: "(0010,0213)", name: Strain Nomenclature, vr: LO, vm: 1}
  StrainStockNumber: {tag: "(0010,0214)", name: Strain Stock Number, vr: LO, vm: 1}
  StrainSourceRegistryCodeSequence: {tag: "(0010,0215)", name: Strain Source Registry Code Sequence, vr: SQ, vm: 1}
  StrainStockSequence: {tag: "(0010,0216)", name: Strain Stock Sequence, vr: SQ, vm: 1}
  StrainSource: {tag: "(0010,0217)", name: Strain Source, vr: LO, vm: 1}
  StrainAdditionalInformation: {tag: "(0010,0218)", name: Strain Additional Information, vr: UT, vm: 1}
  StrainCodeSequence: {tag: "(0010,0219)", name: Strain Code Sequence, vr: SQ, vm: 1}
  GeneticModificationsSequence: {tag: "(0010,0221)", name: Genetic Modifications Sequence, vr: SQ, vm: 1}
  GeneticModificationsDescription: {tag: "(0010,0222)", name: Genetic Modifications Description, vr: UC, vm: 1}
  GeneticModificationsNomenclature: {tag: "(0010,0223)", name: Genetic Modifications Nomenclature, vr: LO, vm: 1}
  GeneticModificationsCodeSequence: {tag: "(0010,0229)", name: Genetic Modifications Code Sequence, vr: SQ, vm: 1}
  OtherPatientIDs: {tag: "(0010,1000)", name: Other Patient IDs, vr: LO, vm: 1-n, retired: true}
  OtherPatientNames: {tag: "(0010,1001)", name: Other Patient Names, vr: PN, vm: 1-n}
  OtherPatientIDsSequence: {tag: "(0010,1002)", name: Other Patient IDs Sequence, vr: SQ, vm: 1}
  PatientBirthName: {tag: "(0010,1005)", name: Patient's Birth Name, vr: PN, vm: 1}
  PatientAge: {tag: "(0010,1010)", name: Patient's Age, vr: AS, vm: 1}
  PatientSize: {tag: "(0010,1020)", name: Patient's Size, vr: DS, vm: 1}
  PatientSizeCodeSequence: {tag: "(0010,1021)", name: Patient's Size Code Sequence, vr: SQ, vm: 1}
  PatientBodyMassIndex: {tag: "(0010,1022)", name: Patient's Body Mass Index, vr: DS, vm: 1}
  MeasuredAPDimension: {tag: "(0010,1023)", name: Measured AP Dimension, vr: DS, vm: 1}
  MeasuredLateralDimension: {tag: "(0010,1024)", name: Measured Lateral Dimension, vr: DS, vm: 1}
  PatientWeight: {tag: "(0010,1030)", name: Patient's Weight, vr: DS, vm: 1}
  PatientAddress: {tag: "(0010,1040)", name: Patient's Address, vr: LO, vm: 1}
  InsurancePlanIdentification: {tag: "(0010,1050)", name: Insurance Plan Identification, vr: LO, vm: 1-n, retired: true}
  PatientMotherBirthName: {tag: "(0010,1060)", name: Patient's Mother's Birth Name, vr: PN, vm: 1}
  MilitaryRank: {tag: "(0010,1080)", name: Military Rank, vr: LO, vm: 1}
  BranchOfService: {tag: "(0010,1081)", name: Branch of Service, vr: LO, vm: 1}
  MedicalRecordLocator: {tag: "(0010,1090)", name: Medical Record Locator, vr: LO, vm: 1, retired: true}
  ReferencedPatientPhotoSequence: {tag: "(0010,1100)", name: Referenced Patient Photo Sequence, vr: SQ, vm: 1}
  MedicalAlerts: {tag: "(0010,2000)", name: Medical Alerts, vr: LO, vm: 1-n}
  Allergies: {tag: "(0010,2110)", name: Allergies, vr: LO, vm: 1-n}
  CountryOfResidence: {tag: "(0010,2150)", name: Country of Residence, vr: LO, vm: 1}
  RegionOfResidence: {tag: "(0010,2152)", name: Region of Residence, vr: LO, vm: 1}
  PatientTelephoneNumbers: {tag: "(0010,2154)", name: Patient's Telephone Numbers, vr: SH, vm: 1-n}
  PatientTelecomInformation: {tag: "(0010,2155)", name: Patient's Telecom Information, vr: LT, vm: 1}
  EthnicGroup: {tag: "(0010,2160)", name: Ethnic Group, vr: SH, vm: 1, retired: true}
  EthnicGroupCodeSequence: {tag: "(0010,2161)", name: Ethnic Group Code Sequence, vr: SQ, vm: 1}
  EthnicGroups: {tag: "(0010,2162)", name: Ethnic Groups, vr: UC, vm: 1-n}
  Occupation: {tag: "(0010,2180)", name: Occupation, vr: SH, vm: 1}
  SmokingStatus: {tag: "(0010,21A0)", name: Smoking Status, vr: CS, vm: 1}
  AdditionalPatientHistory: {tag: "(0010,21B0)", name: Additional Patient History, vr: LT, vm: 1}
  PregnancyStatus: {tag: "(0010,21C0)", name: Pregnancy Status, vr: US, vm: 1}
  LastMenstrualDate: {tag: "(0010,21D0)", name: Last Menstrual Date, vr: DA, vm: 1}
  PatientReligiousPreference: {tag: "(0010,21F0)", name: Patient's Religious Preference, vr: LO, vm: 1}
  PatientSpeciesDescription: {tag: "(0010,2201)", name: Patient Species Description, vr: LO, vm: 1}
  PatientSpeciesCodeSequence: {tag: "(0010,2202)", name: Patient Species Code Sequence, vr: SQ, vm: 1}
  PatientSexNeutered: {tag: "(0010,2203)", name: Patient's Sex Neutered, vr: CS, vm: 1}
  AnatomicalOrientationType: {tag: "(0010,2210)", name: Anatomical Orientation Type, vr: CS, vm: 1}
  PatientBreedDescription: {tag: "(0010,2292)", name: Patient Breed Description, vr: LO, vm: 1}
  PatientBreedCodeSequence: {tag: "(0010,2293)", name: Patient Breed Code Sequence, vr: SQ, vm: 1}
  BreedRegistrationSequence: {tag: "(0010,2294)", name: Breed Registration Sequence, vr: SQ, vm: 1}
  BreedRegistrationNumber: {tag: "(0010,2295)", name: Breed Registration Number, vr: LO, vm: 1}
  BreedRegistryCodeSequence: {tag: "(0010,2296)", name: Breed Registry Code Sequence, vr: SQ, vm: 1}
  ResponsiblePerson: {tag: "(0010,2297)", name: Responsible Person, vr: PN, vm: 1}
  ResponsiblePersonRole: {tag: "(0010,2298)", name: Responsible Person Role, vr: CS, vm: 1}
  ResponsibleOrganization: {tag: "(0010,2299)", name: Responsible Organization, vr: LO, vm: 1}
  PatientComments: {tag: "(0010,4000)", name: Patient Comments, vr: LT, vm: 1}
  ExaminedBodyThickness: {tag: "(0010,9431)", name: Examined Body Thickness, vr: FL, vm: 1}
  ClinicalTrialSponsorName: {tag: "(0012,0010)", name: Clinical Trial Sponsor Name, vr: LO, vm: 1}
  ClinicalTrialProtocolID: {tag: "(0012,0020)", name: Clinical Trial Protocol ID, vr: LO, vm: 1}
  ClinicalTrialProtocolName: {tag: "(0012,0021)", name: Clinical Trial Protocol Name, vr: LO, vm: 1}
  IssuerOfClinicalTrialProtocolID: {tag: "(0012,0022)", name: Issuer of Clinical Trial Protocol ID, vr: LO, vm: 1}
  OtherClinicalTrialProtocolIDsSequence: {tag: "(0012,0023)", name: Other Clinical Trial Protocol IDs Sequence, vr: SQ, vm: 1}
  ClinicalTrialSiteID: {tag: "(0012,0030)", name: Clinical Trial Site ID, vr: LO, vm: 1}
  ClinicalTrialSiteName: {tag: "(0012,0031)", name: Clinical Trial Site Name, vr: LO, vm: 1}
  IssuerOfClinicalTrialSiteID: {tag: "(0012,0032)", name: Issuer of Clinical Trial Site ID, vr: LO, vm: 1}
  ClinicalTrialSubjectID: {tag: "(0012,0040)", name: Clinical Trial Subject ID, vr: LO, vm: 1}
  IssuerOfClinicalTrialSubjectID: {tag: "(0012,0041)", name: Issuer of Clinical Trial Subject ID, vr: LO, vm: 1}
  ClinicalTrialSubjectReadingID: {tag: "(0012,0042)", name: Clinical Trial Subject Reading ID, vr: LO, vm: 1}
  IssuerOfClinicalTrialSubjectReadingID: {tag: "(0012,0043)", name: Issuer of Clinical Trial Subject Reading ID, vr: LO, vm: 1}
  ClinicalTrialTimePointID: {tag: "(0012,0050)", name: Clinical Trial Time Point ID, vr: LO, vm: 1}
  ClinicalTrialTimePointDescription: {tag: "(0012,0051)", name: Clinical Trial Time Point Description, vr: ST, vm: 1}
  LongitudinalTemporalOffsetFromEvent: {tag: "(0012,0052)", name: Longitudinal Temporal Offset from Event, vr: FD, vm: 1}
  LongitudinalTemporalEventType: {tag: "(0012,0053)", name: Longitudinal Temporal Event Type, vr: CS, vm: 1}
  ClinicalTrialTimePointTypeCodeSequence: {tag: "(0012,0054)", name: Clinical Trial Time Point Type Code Sequence, vr: SQ, vm: 1}
  IssuerOfClinicalTrialTimePointID: {tag: "(0012,0055)", name: Issuer of Clinical Trial Time Point ID, vr: LO, vm: 1}
  ClinicalTrialCoordinatingCenterName: {tag: "(0012,0060)", name: Clinical Trial Coordinating Center Name, vr: LO, vm: 1}
  PatientIdentityRemoved: {tag: "(0012,0062)", name: Patient Identity Removed, vr: CS, vm: 1}
  DeidentificationMethod: {tag: "(0012,0063)", name: De-identification Method, vr: LO, vm: 1-n}
  DeidentificationMethodCodeSequence: {tag: "(0012,0064)", name: De-identification Method Code Sequence, vr: SQ, vm: 1}
  ClinicalTrialSeriesID: {tag: "(0012,0071)", name: Clinical Trial Series ID, vr: LO, vm: 1}
  ClinicalTrialSeriesDescription: {tag: "(0012,0072)", name: Clinical Trial Series Description, vr: LO, vm: 1}
  IssuerOfClinicalTrialSeriesID: {tag: "(0012,0073)", name: Issuer of Clinical Trial Series ID, vr: LO, vm: 1}
  ClinicalTrialProtocolEthicsCommitteeName: {tag: "(0012,0081)", name: Clinical Trial Protocol Ethics Committee Name, vr: LO, vm: 1}
  ClinicalTrialProtocolEthicsCommitteeApprovalNumber: {tag: "(0012,0082)", name: Clinical Trial Protocol Ethics Committee Approval Number, vr: LO, vm: 1}
  ConsentForClinicalTrialUseSequence: {tag: "(0012,0083)", name: Consent for Clinical Trial Use Sequence, vr: SQ, vm: 1}
  DistributionType: {tag: "(0012,0084)", name: Distribution Type, vr: CS, vm: 1}
  ConsentForDistributionFlag: {tag: "(0012,0085)", name: Consent for Distribution Flag, vr: CS, vm: 1}
  EthicsCommitteeApprovalEffectivenessStartDate: {tag: "(0012,0086)", name: Ethics Committee Approval Effectiveness Start Date, vr: DA, vm: 1}
  EthicsCommitteeApprovalEffectivenessEndDate: {tag: "(0012,0087)", name: Ethics Committee Approval Effectiveness End Date, vr: DA, vm: 1}
  CADFileFormat: {tag: "(0014,0023)", name: CAD File Format, vr: ST, vm: 1, retired: true}
  ComponentReferenceSystem: {tag: "(0014,0024)", name: Component Reference System, vr: ST, vm: 1, retired: true}
  ComponentManufacturingProcedure: {tag: "(0014,0025)", name: Component Manufacturing Procedure, vr: ST, vm: 1}
  ComponentManufacturer: {tag: "(0014,0028)", name: Component Manufacturer, vr: ST, vm: 1}
  MaterialThickness: {tag: "(0014,0030)", name: Material Thickness, vr: DS, vm: 1-n}
  MaterialPipeDiameter: {tag: "(0014,0032)", name: Material Pipe Diameter, vr: DS, vm: 1-n}
  MaterialIsolationDiameter: {tag: "(0014,0034)", name: Material Isolation Diameter, vr: DS, vm: 1-n}
  MaterialGrade: {tag: "(0014,0042)", name: Material Grade, vr: ST, vm: 1}
  MaterialPropertiesDescription: {tag: "(0014,0044)", name: Material Properties Description, vr: ST, vm: 1}
  MaterialPropertiesFileFormatRetired: {tag: "(0014,0045)", name: Material Properties File Format (Retired), vr: ST, vm: 1, retired: true}
  MaterialNotes: {tag: "(0014,0046)", name: Material Notes, vr: LT, vm: 1}
  ComponentShape: {tag: "(0014,0050)", name: Component Shape, vr: CS, vm: 1}
  CurvatureType: {tag: "(0014,0052)", name: Curvature Type, vr: CS, vm: 1}
  OuterDiameter: {tag: "(0014,0054)", name: Outer Diameter, vr: DS, vm: 1}
  InnerDiameter: {tag: "(0014,0056)", name: Inner Diameter, vr: DS, vm: 1}
  ComponentWelderIDs: {tag: "(0014,0100)", name: Component Welder IDs, vr: LO, vm: 1-n}
  SecondaryApprovalStatus: {tag: "(0014,0101)", name: Secondary Approval Status, vr: CS, vm: 1}
  SecondaryReviewDate: {tag: "(0014,0102)", name: Secondary Review Date, vr: DA, vm: 1}
  SecondaryReviewTime: {tag: "(0014,0103)", name: Secondary Review Time, vr: TM, vm: 1}
  SecondaryReviewerName: {tag: "(0014,0104)", name: Secondary Reviewer Name, vr: PN, vm: 1}
  RepairID: {tag: "(0014,0105)", name: Repair ID, vr: ST, vm: 1}
  MultipleComponentApprovalSequence: {tag: "(0014,0106)", name: Multiple Component Approval Sequence, vr: SQ, vm: 1}
  OtherApprovalStatus: {tag: "(0014,0107)", name: Other Approval Status, vr: CS, vm: 1-n}
  OtherSecondaryApprovalStatus: {tag: "(0014,0108)", name: Other Secondary Approval Status, vr: CS, vm: 1-n}
  DataElementLabelSequence: {tag: "(0014,0200)", name: Data Element Label Sequence, vr: SQ, vm: 1}
  DataElementLabelItemSequence: {tag: "(0014,0201)", name: Data Element Label Item Sequence, vr: SQ, vm: 1}
  DataElement: {tag: "(0014,0202)", name: Data Element, vr: AT, vm: 1}
  DataElementName: {tag: "(0014,0203)", name: Data Element Name, vr: LO, vm: 1}
  DataElementDescription: {tag: "(0014,0204)", name: Data Element Description, vr: LO, vm: 1}
  DataElementConditionality: {tag: "(0014,0205)", name: Data Element Conditionality, vr: CS, vm: 1}
  DataElementMinimumCharacters: {tag: "(0014,0206)", name: Data Element Minimum Characters, vr: IS, vm: 1}
  DataElementMaximumCharacters: {tag: "(0014,0207)", name: Data Element Maximum Characters, vr: IS, vm: 1}
  ActualEnvironmentalConditions: {tag: "(0014,1010)", name: Actual Environmental Conditions, vr: ST, vm: 1}
  ExpiryDate: {tag: "(0014,1020)", name: Expiry Date, vr: DA, vm: 1}
  EnvironmentalConditions: {tag: "(0014,1040)", name: Environmental Conditions, vr: ST, vm: 1}
  EvaluatorSequence: {tag: "(0014,2002)", name: Evaluator Sequence, vr: SQ, vm: 1}
  EvaluatorNumber: {tag: "(0014,2004)", name: Evaluator Number, vr: IS, vm: 1}
  EvaluatorName: {tag: "(0014,2006)", name: Evaluator Name, vr: PN, vm: 1}
  EvaluationAttempt: {tag: "(0014,2008)", name: Evaluation Attempt, vr: IS, vm: 1}
  IndicationSequence: {tag: "(0014,2012)", name: Indication Sequence, vr: SQ, vm: 1}
  IndicationNumber: {tag: "(0014,2014)", name: Indication Number, vr: IS, vm: 1}
  IndicationLabel: {tag: "(0014,2016)", name: Indication Label, vr: SH, vm: 1}
  IndicationDescription: {tag: "(0014,2018)", name: Indication Description, vr: ST, vm: 1}
  IndicationType: {tag: "(0014,201A)", name: Indication Type, vr: CS, vm: 1-n}
  IndicationDisposition: {tag: "(0014,201C)", name: Indication Disposition, vr: CS, vm: 1}
  IndicationROISequence: {tag: "(0014,201E)", name: Indication ROI Sequence, vr: SQ, vm: 1}
  IndicationPhysicalPropertySequence: {tag: "(0014,2030)", name: Indication Physical Property Sequence, vr: SQ, vm: 1}
  PropertyLabel: {tag: "(0014,2032)", name: Property Label, vr: SH, vm: 1}
  CoordinateSystemNumberOfAxes: {tag: "(0014,2202)", name: Coordinate System Number of Axes, vr: IS, vm: 1}
  CoordinateSystemAxesSequence: {tag: "(0014,2204)", name: Coordinate System Axes Sequence, vr: SQ, vm: 1}
  CoordinateSystemAxisDescription: {tag: "(0014,2206)", name: Coordinate System Axis Description, vr: ST, vm: 1}
  CoordinateSystemDataSetMapping: {tag: "(0014,2208)", name: Coordinate System Data Set Mapping, vr: CS, vm: 1}
  CoordinateSystemAxisNumber: {tag: "(0014,220A)", name: Coordinate System Axis Number, vr: IS, vm: 1}
  CoordinateSystemAxisType: {tag: "(0014,220C)", name: Coordinate System Axis Type, vr: CS, vm: 1}
  CoordinateSystemAxisUnits: {tag: "(0014,220E)", name: Coordinate System Axis Units, vr: CS, vm: 1}
  CoordinateSystemAxisValues: {tag: "(0014,2210)", name: Coordinate System Axis Values, vr: OB, vm: 1}
  CoordinateSystemTransformSequence: {tag: "(0014,2220)", name: Coordinate System Transform Sequence, vr: SQ, vm: 1}
  TransformDescription: {tag: "(0014,2222)", name: Transform Description, vr: ST, vm: 1}
  TransformNumberOfAxes: {tag: "(0014,2224)", name: Transform Number of Axes, vr: IS, vm: 1}
  TransformOrderOfAxes: {tag: "(0014,2226)", name: Transform Order of Axes, vr: IS, vm: 1-n}
  TransformedAxisUnits: {tag: "(0014,2228)", name: Transformed Axis Units, vr: CS, vm: 1}
  CoordinateSystemTransformRotationAndScaleMatrix: {tag: "(0014,222A)", name: Coordinate System Transform Rotation and Scale Matrix, vr: DS, vm: 1-n}
  CoordinateSystemTransformTranslationMatrix: {tag: "(0014,222C)", name: Coordinate System Transform Translation Matrix, vr: DS, vm: 1-n}
  InternalDetectorFrameTime: {tag: "(0014,3011)", name: Internal Detector Frame Time, vr: DS, vm: 1}
  NumberOfFramesIntegrated: {tag: "(0014,3012)", name: Number of Frames Integrated, vr: DS, vm: 1}
  DetectorTemperatureSequence: {tag: "(0014,3020)", name: Detector Temperature Sequence, vr: SQ, vm: 1}
  SensorName: {tag: "(0014,3022)", name: Sensor Name, vr: ST, vm: 1}
  HorizontalOffsetOfSensor: {tag: "(0014,3024)", name: Horizontal Offset of Sensor, vr: DS, vm: 1}
  VerticalOffsetOfSensor: {tag: "(0014,3026)", name: Vertical Offset of Sensor, vr: DS, vm: 1}
  SensorTemperature: {tag: "(0014,3028)", name: Sensor Temperature, vr: DS, vm: 1}
  DarkCurrentSequence: {tag: "(0014,3040)", name: Dark Current Sequence, vr: SQ, vm: 1}
  DarkCurrentCounts: {tag: "(0014,3050)", name: Dark Current Counts, vr: OB or OW, vm: 1}
  GainCorrectionReferenceSequence: {tag: "(0014,3060)", name: Gain Correction Reference Sequence, vr: SQ, vm: 1}
  AirCounts: {tag: "(0014,3070)", name: Air Counts, vr: OB or OW, vm: 1}
  KVUsedInGainCalibration: {tag: "(0014,3071)", name: KV Used in Gain Calibration, vr: DS, vm: 1}
  MAUsedInGainCalibration: {tag: "(0014,3072)", name: MA Used in Gain Calibration, vr: DS, vm: 1}
  NumberOfFramesUsedForIntegration: {tag: "(0014,3073)", name: Number of Frames Used for Integration, vr: DS, vm: 1}
  FilterMaterialUsedInGainCalibration: {tag: "(0014,3074)", name: Filter Material Used in Gain Calibration, vr: LO, vm: 1}
  FilterThicknessUsedInGainCalibration: {tag: "(0014,3075)", name: Filter Thickness Used in Gain Calibration, vr: DS, vm: 1}
  DateOfGainCalibration: {tag: "(0014,3076)", name: Date of Gain Calibration, vr: DA, vm: 1}
  TimeOfGainCalibration: {tag: "(0014,3077)", name: Time of Gain Calibration, vr: TM, vm: 1}
  BadPixelImage: {tag: "(0014,3080)", name: Bad Pixel Image, vr: OB, vm: 1}
  CalibrationNotes: {tag: "(0014,3099)", name: Calibration Notes, vr: LT, vm: 1}
  LinearityCorrectionTechnique: {tag: "(0014,3100)", name: Linearity Correction Technique, vr: LT, vm: 1}
  BeamHardeningCorrectionTechnique: {tag: "(0014,3101)", name: Beam Hardening Correction Technique, vr: LT, vm: 1}
  PulserEquipmentSequence: {tag: "(0014,4002)", name: Pulser Equipment Sequence, vr: SQ, vm: 1}
  PulserType: {tag: "(0014,4004)", name: Pulser Type, vr: CS, vm: 1}
  PulserNotes: {tag: "(0014,4006)", name: Pulser Notes, vr: LT, vm: 1}
  ReceiverEquipmentSequence: {tag: "(0014,4008)", name: Receiver Equipment Sequence, vr: SQ, vm: 1}
  AmplifierType: {tag: "(0014,400A)", name: Amplifier Type, vr: CS, vm: 1}
  ReceiverNotes: {tag: "(0014,400C)", name: Receiver Notes, vr: LT, vm: 1}
  PreAmplifierEquipmentSequence: {tag: "(0014,400E)", name: Pre-Amplifier Equipment Sequence, vr: SQ, vm: 1}
  PreAmplifierNotes: {tag: "(0014,400F)", name: Pre-Amplifier Notes, vr: LT, vm: 1}
  TransmitTransducerSequence: {tag: "(0014,4010)", name: Transmit Transducer Sequence, vr: SQ, vm: 1}
  ReceiveTransducerSequence: {tag: "(0014,4011)", name: Receive Transducer Sequence, vr: SQ, vm: 1}
  NumberOfElements: {tag: "(0014,4012)", name: Number of Elements, vr: US, vm: 1}
  ElementShape: {tag: "(0014,4013)", name: Element Shape, vr: CS, vm: 1}
  ElementDimensionA: {tag: "(0014,4014)", name: Element Dimension A, vr: DS, vm: 1}
  ElementDimensionB: {tag: "(0014,4015)", name: Element Dimension B, vr: DS, vm: 1}
  ElementPitchA: {tag: "(0014,4016)", name: Element Pitch A, vr: DS, vm: 1}
  MeasuredBeamDimensionA: {tag: "(0014,4017)", name: Measured Beam Dimension A, vr: DS, vm: 1}
  MeasuredBeamDimensionB: {tag: "(0014,4018)", name: Measured Beam Dimension B, vr: DS, vm: 1}
  LocationOfMeasuredBeamDiameter: {tag: "(0014,4019)", name: Location of Measured Beam Diameter, vr: DS, vm: 1}
  NominalFrequency: {tag: "(0014,401A)", name: Nominal Frequency, vr: DS, vm: 1}
  MeasuredCenterFrequency: {tag: "(0014,401B)", name: Measured Center Frequency, vr: DS, vm: 1}
  MeasuredBandwidth: {tag: "(0014,401C)", name: Measured Bandwidth, vr: DS, vm: 1}
  ElementPitchB: {tag: "(0014,401D)", name: Element Pitch B, vr: DS, vm: 1}
  PulserSettingsSequence: {tag: "(0014,4020)", name: Pulser Settings Sequence, vr: SQ, vm: 1}
  PulseWidth: {tag: "(0014,4022)", name: Pulse Width, vr: DS, vm: 1}
  ExcitationFrequency: {tag: "(0014,4024)", name: Excitation Frequency, vr: DS, vm: 1}
  ModulationType: {tag: "(0014,4026)", name: Modulation Type, vr: CS, vm: 1}
  Damping: {tag: "(0014,4028)", name: Damping, vr: DS, vm: 1}
  ReceiverSettingsSequence: {tag: "(0014,4030)", name: Receiver Settings Sequence, vr: SQ, vm: 1}
  AcquiredSoundpathLength: {tag: "(0014,4031)", name: Acquired Soundpath Length, vr: DS, vm: 1}
  AcquisitionCompressionType: {tag: "(0014,4032)", name: Acquisition Compression Type, vr: CS, vm: 1}
  AcquisitionSampleSize: {tag: "(0014,4033)", name: Acquisition Sample Size, vr: IS, vm: 1}
  RectifierSmoothing: {tag: "(0014,4034)", name: Rectifier Smoothing, vr: DS, vm: 1}
  DACSequence: {tag: "(0014,4035)", name: DAC Sequence, vr: SQ, vm: 1}
  DACType: {tag: "(0014,4036)", name: DAC Type, vr: CS, vm: 1}
  DACGainPoints: {tag: "(0014,4038)", name: DAC Gain Points, vr: DS, vm: 1-n}
  DACTimePoints: {tag: "(0014,403A)", name: DAC Time Points, vr: DS, vm: 1-n}
  DACAmplitude: {tag: "(0014,403C)", name: DAC Amplitude, vr: DS, vm: 1-n}
  PreAmplifierSettingsSequence: {tag: "(0014,4040)", name: Pre-Amplifier Settings Sequence, vr: SQ, vm: 1}
  TransmitTransducerSettingsSequence: {tag: "(0014,4050)", name: Transmit Transducer Settings Sequence, vr: SQ, vm: 1}
  ReceiveTransducerSettingsSequence: {tag: "(0014,4051)", name: Receive Transducer Settings Sequence, vr: SQ, vm: 1}
  IncidentAngle: {tag: "(0014,4052)", name: Incident Angle, vr: DS, vm: 1}
  CouplingTechnique: {tag: "(0014,4054)", name: Coupling Technique, vr: ST, vm: 1}
  CouplingMedium: {tag: "(0014,4056)", name: Coupling Medium, vr: ST, vm: 1}
  CouplingVelocity: {tag: "(0014,4057)", name: Coupling Velocity, vr: DS, vm: 1}
  ProbeCenterLocationX: {tag: "(0014,4058)", name: Probe Center Location X, vr: DS, vm: 1}
  ProbeCenterLocationZ: {tag: "(0014,4059)", name: Probe Center Location Z, vr: DS, vm: 1}
  SoundPathLength: {tag: "(0014,405A)", name: Sound Path Length, vr: DS, vm: 1}
  DelayLawIdentifier: {tag: "(0014,405C)", name: Delay Law Identifier, vr: ST, vm: 1}
  GateSettingsSequence: {tag: "(0014,4060)", name: Gate Settings Sequence, vr: SQ, vm: 1}
  GateThreshold: {tag: "(0014,4062)", name: Gate Threshold, vr: DS, vm: 1}
  VelocityOfSound: {tag: "(0014,4064)", name: Velocity of Sound, vr: DS, vm: 1}
  CalibrationSettingsSequence: {tag: "(0014,4070)", name: Calibration Settings Sequence, vr: SQ, vm: 1}
  CalibrationProcedure: {tag: "(0014,4072)", name: Calibration Procedure, vr: ST, vm: 1}
  ProcedureVersion: {tag: "(0014,4074)", name: Procedure Version, vr: SH, vm: 1}
  ProcedureCreationDate: {tag: "(0014,4076)", name: Procedure Creation Date, vr: DA, vm: 1}
  ProcedureExpirationDate: {tag: "(0014,4078)", name: Procedure Expiration Date, vr: DA, vm: 1}
  ProcedureLastModifiedDate: {tag: "(0014,407A)", name: Procedure Last Modified Date, vr: DA, vm: 1}
  CalibrationTime: {tag: "(0014,407C)", name: Calibration Time, vr: TM, vm: 1-n}
  CalibrationDate: {tag: "(0014,407E)", name: Calibration Date, vr: DA, vm: 1-n}
  ProbeDriveEquipmentSequence: {tag: "(0014,4080)", name: Probe Drive Equipment Sequence, vr: SQ, vm: 1}
  DriveType: {tag: "(0014,4081)", name: Drive Type, vr: CS, vm: 1}
  ProbeDriveNotes: {tag: "(0014,4082)", name: Probe Drive Notes, vr: LT, vm: 1}
  DriveProbeSequence: {tag: "(0014,4083)", name: Drive Probe Sequence, vr: SQ, vm: 1}
  ProbeInductance: {tag: "(0014,4084)", name: Probe Inductance, vr: DS, vm: 1}
  ProbeResistance: {tag: "(0014,4085)", name: Probe Resistance, vr: DS, vm: 1}
  ReceiveProbeSequence: {tag: "(0014,4086)", name: Receive Probe Sequence, vr: SQ, vm: 1}
  ProbeDriveSettingsSequence: {tag: "(0014,4087)", name: Probe Drive Settings Sequence, vr: SQ, vm: 1}
  BridgeResistors: {tag: "(0014,4088)", name: Bridge Resistors, vr: DS, vm: 1}
  ProbeOrientationAngle: {tag: "(0014,4089)", name: Probe Orientation Angle, vr: DS, vm: 1}
  UserSelectedGainY: {tag: "(0014,408B)", name: User Selected Gain Y, vr: DS, vm: 1}
  UserSelectedPhase: {tag: "(0014,408C)", name: User Selected Phase, vr: DS, vm: 1}
  UserSelectedOffsetX: {tag: "(0014,408D)", name: User Selected Offset X, vr: DS, vm: 1}
  UserSelectedOffsetY: {tag: "(0014,408E)", name: User Selected Offset Y, vr: DS, vm: 1}
  ChannelSettingsSequence: {tag: "(0014,4091)", name: Channel Settings Sequence, vr: SQ, vm: 1}
  ChannelThreshold: {tag: "(0014,4092)", name: Channel Threshold, vr: DS, vm: 1}
  ScannerSettingsSequence: {tag: "(0014,409A)", name: Scanner Settings Sequence, vr: SQ, vm: 1}
  ScanProcedure: {tag: "(0014,409B)", name: Scan Procedure, vr: ST, vm: 1}
  TranslationRateX: {tag: "(0014,409C)", name: Translation Rate X, vr: DS, vm: 1}
  TranslationRateY: {tag: "(0014,409D)", name: Translation Rate Y, vr: DS, vm: 1}
  ChannelOverlap: {tag: "(0014,409F)", name: Channel Overlap, vr: DS, vm: 1}
  ImageQualityIndicatorType: {tag: "(0014,40A0)", name: Image Quality Indicator Type, vr: LO, vm: 1-n}
  ImageQualityIndicatorMaterial: {tag: "(0014,40A1)", name: Image Quality Indicator Material, vr: LO, vm: 1-n}
  ImageQualityIndicatorSize: {tag: "(0014,40A2)", name: Image Quality Indicator Size, vr: LO, vm: 1-n}
  WaveDimensionsDefinitionSequence: {tag: "(0014,4101)", name: Wave Dimensions Definition Sequence, vr: SQ, vm: 1}
  WaveDimensionNumber: {tag: "(0014,4102)", name: Wave Dimension Number, vr: US, vm: 1}
  WaveDimensionDescription: {tag: "(0014,4103)", name: Wave Dimension Description, vr: LO, vm: 1}
  WaveDimensionUnit: {tag: "(0014,4104)", name: Wave Dimension Unit, vr: US, vm: 1}
  WaveDimensionValueType: {tag: "(0014,4105)", name: Wave Dimension Value Type, vr: CS, vm: 1}
  WaveDimensionValuesSequence: {tag: "(0014,4106)", name: Wave Dimension Values Sequence, vr: SQ, vm: 1-n}
  ReferencedWaveDimension: {tag: "(0014,4107)", name: Referenced Wave Dimension, vr: US, vm: 1}
  IntegerNumericValue: {tag: "(0014,4108)", name: Integer Numeric Value, vr: SL, vm: 1}
  ByteNumericValue: {tag: "(0014,4109)", name: Byte Numeric Value, vr: OB, vm: 1}
  ShortNumericValue: {tag: "(0014,410A)", name: Short Numeric Value, vr: OW, vm: 1}
  SinglePrecisionFloatingPointNumericValue: {tag: "(0014,410B)", name: Single Precision Floating Point Numeric Value, vr: OF, vm: 1}
  DoublePrecisionFloatingPointNumericValue: {tag: "(0014,410C)", name: Double Precision Floating Point Numeric Value, vr: OD, vm: 1}
  LINACEnergy: {tag: "(0014,5002)", name: LINAC Energy, vr: IS, vm: 1}
  LINACOutput: {tag: "(0014,5004)", name: LINAC Output, vr: IS, vm: 1}
  ActiveAperture: {tag: "(0014,5100)", name: Active Aperture, vr: US, vm: 1}
  TotalAperture: {tag: "(0014,5101)", name: Total Aperture, vr: DS, vm: 1}
  ApertureElevation: {tag: "(0014,5102)", name: Aperture Elevation, vr: DS, vm: 1}
  MainLobeAngle: {tag: "(0014,5103)", name: Main Lobe Angle, vr: DS, vm: 1}
  MainRoofAngle: {tag: "(0014,5104)", name: Main Roof Angle, vr: DS, vm: 1}
  ConnectorType: {tag: "(0014,5105)", name: Connector Type, vr: CS, vm: 1}
  WedgeModelNumber: {tag: "(0014,5106)", name: Wedge Model Number, vr: SH, vm: 1}
  WedgeAngleFloat: {tag: "(0014,5107)", name: Wedge Angle Float, vr: DS, vm: 1}
  WedgeRoofAngle: {tag: "(0014,5108)", name: Wedge Roof Angle, vr: DS, vm: 1}
  WedgeElement1Position: {tag: "(0014,5109)", name: Wedge Element 1 Position, vr: CS, vm: 1}
  WedgeMaterialVelocity: {tag: "(0014,510A)", name: Wedge Material Velocity, vr: DS, vm: 1}
  WedgeMaterial: {tag: "(0014,510B)", name: Wedge Material, vr: SH, vm: 1}
  WedgeOffsetZ: {tag: "(0014,510C)", name: Wedge Offset Z, vr: DS, vm: 1}
  WedgeOriginOffsetX: {tag: "(0014,510D)", name: Wedge Origin Offset X, vr: DS, vm: 1}
  WedgeTimeDelay: {tag: "(0014,510E)", name: Wedge Time Delay, vr: DS, vm: 1}
  WedgeName: {tag: "(0014,510F)", name: Wedge Name, vr: SH, vm: 1}
  WedgeManufacturerName: {tag: "(0014,5110)", name: Wedge Manufacturer Name, vr: SH, vm: 1}
  WedgeDescription: {tag: "(0014,5111)", name: Wedge Description, vr: LO, vm: 1}
  NominalBeamAngle: {tag: "(0014,5112)", name: Nominal Beam Angle, vr: DS, vm: 1}
  WedgeOffsetX: {tag: "(0014,5113)", name: Wedge Offset X, vr: DS, vm: 1}
  WedgeOffsetY: {tag: "(0014,5114)", name: Wedge Offset Y, vr: DS, vm: 1}
  WedgeTotalLength: {tag: "(0014,5115)", name: Wedge Total Length, vr: DS, vm: 1}
  WedgeInContactLength: {tag: "(0014,5116)", name: Wedge In Contact Length, vr: DS, vm: 1}
  WedgeFrontGap: {tag: "(0014,5117)", name: Wedge Front Gap, vr: DS, vm: 1}
  WedgeTotalHeight: {tag: "(0014,5118)", name: Wedge Total Height, vr: DS, vm: 1}
  WedgeFrontHeight: {tag: "(0014,5119)", name: Wedge Front Height, vr: DS, vm: 1}
  WedgeRearHeight: {tag: "(0014,511A)", name: Wedge Rear Height, vr: DS, vm: 1}
  WedgeTotalWidth: {tag: "(0014,511B)", name: Wedge Total Width, vr: DS, vm: 1}
  WedgeInContactWidth: {tag: "(0014,511C)", name: Wedge In Contact Width, vr: DS, vm: 1}
  WedgeChamferHeight: {tag: "(0014,511D)", name: Wedge Chamfer Height, vr: DS, vm: 1}
  WedgeCurve: {tag: "(0014,511E)", name: Wedge Curve, vr: CS, vm: 1}
  RadiusAlongWedge: {tag: "(0014,511F)", name: Radius Along the Wedge, vr: DS, vm: 1}
  ThermalCameraSettingsSequence: {tag: "(0014,6001)", name: Thermal Camera Settings Sequence, vr: SQ, vm: 1}
  AcquisitionFrameRate: {tag: "(0014,6002)", name: Acquisition Frame Rate, vr: DS, vm: 1}
  IntegrationTime: {tag: "(0014,6003)", name: Integration Time, vr: DS, vm: 1}
  NumberOfCalibrationFrames: {tag: "(0014,6004)", name: Number of Calibration Frames, vr: DS, vm: 1}
  NumberOfRowsInFullAcquisitionImage: {tag: "(0014,6005)", name: Number of Rows in Full Acquisition Image, vr: DS, vm: 1}
  NumberOfColumnsInFullAcquisitionImage: {tag: "(0014,6006)", name: Number Of Columns in Full Acquisition Image, vr: DS, vm: 1}
  ThermalSourceSettingsSequence: {tag: "(0014,6007)", name: Thermal Source Settings Sequence, vr: SQ, vm: 1}
  SourceHorizontalPitch: {tag: "(0014,6008)", name: Source Horizontal Pitch, vr: DS, vm: 1}
  SourceVerticalPitch: {tag: "(0014,6009)", name: Source Vertical Pitch, vr: DS, vm: 1}
  SourceHorizontalScanSpeed: {tag: "(0014,600A)", name: Source Horizontal Scan Speed, vr: DS, vm: 1}
  ThermalSourceModulationFrequency: {tag: "(0014,600B)", name: Thermal Source Modulation Frequency, vr: DS, vm: 1}
  InductionSourceSettingSequence: {tag: "(0014,600C)", name: Induction Source Setting Sequence, vr: SQ, vm: 1}
  CoilFrequency: {tag: "(0014,600D)", name: Coil Frequency, vr: DS, vm: 1}
  CurrentAmplitudeAcrossCoil: {tag: "(0014,600E)", name: Current Amplitude Across Coil, vr: DS, vm: 1}
  FlashSourceSettingSequence: {tag: "(0014,600F)", name: Flash Source Setting Sequence, vr: SQ, vm: 1}
  FlashDuration: {tag: "(0014,6010)", name: Flash Duration, vr: DS, vm: 1}
  FlashFrameNumber: {tag: "(0014,6011)", name: Flash Frame Number, vr: DS, vm: 1-n}
  LaserSourceSettingSequence: {tag: "(0014,6012)", name: Laser Source Setting Sequence, vr: SQ, vm: 1}
  HorizontalLaserSpotDimension: {tag: "(0014,6013)", name: Horizontal Laser Spot Dimension, vr: DS, vm: 1}
  VerticalLaserSpotDimension: {tag: "(0014,6014)", name: Vertical Laser Spot Dimension, vr: DS, vm: 1}
  LaserWavelength: {tag: "(0014,6015)", name: Laser Wavelength, vr: DS, vm: 1}
  LaserPower: {tag: "(0014,6016)", name: Laser Power, vr: DS, vm: 1}
  ForcedGasSettingSequence: {tag: "(0014,6017)", name: Forced Gas Setting Sequence, vr: SQ, vm: 1}
  VibrationSourceSettingSequence: {tag: "(0014,6018)", name: Vibration Source Setting Sequence, vr: SQ, vm: 1}
  VibrationExcitationFrequency: {tag: "(0014,6019)", name: Vibration Excitation Frequency, vr: DS, vm: 1}
  VibrationExcitationVoltage: {tag: "(0014,601A)", name: Vibration Excitation Voltage, vr: DS, vm: 1}
  ThermographyDataCaptureMethod: {tag: "(0014,601B)", name: Thermography Data Capture Method, vr: CS, vm: 1}
  ThermalTechnique: {tag: "(0014,601C)", name: Thermal Technique, vr: CS, vm: 1}
  ThermalCameraCoreSequence: {tag: "(0014,601D)", name: Thermal Camera Core Sequence, vr: SQ, vm: 1}
  DetectorWavelengthRange: {tag: "(0014,601E)", name: Detector Wavelength Range, vr: CS, vm: 1}
  ThermalCameraCalibrationType: {tag: "(0014,601F)", name: Thermal Camera Calibration Type, vr: CS, vm: 1}
  AcquisitionImageCounter: {tag: "(0014,6020)", name: Acquisition Image Counter, vr: UV, vm: 1}
  FrontPanelTemperature: {tag: "(0014,6021)", name: Front Panel Temperature, vr: DS, vm: 1}
  AirGapTemperature: {tag: "(0014,6022)", name: Air Gap Temperature, vr: DS, vm: 1}
  VerticalPixelSize: {tag: "(0014,6023)", name: Vertical Pixel Size, vr: DS, vm: 1}
  HorizontalPixelSize: {tag: "(0014,6024)", name: Horizontal Pixel Size, vr: DS, vm: 1}
  DataStreamingProtocol: {tag: "(0014,6025)", name: Data Streaming Protocol, vr: ST, vm: 1-n}
  LensSequence: {tag: "(0014,6026)", name: Lens Sequence, vr: SQ, vm: 1}
  FieldOfView: {tag: "(0014,6027)", name: Field of View, vr: DS, vm: 1}
  LensFilterManufacturer: {tag: "(0014,6028)", name: Lens Filter Manufacturer, vr: LO, vm: 1}
  CutoffFilterType: {tag: "(0014,6029)", name: Cutoff Filter Type, vr: CS, vm: 1}
  LensFilterCutOffWavelength: {tag: "(0014,602A)", name: Lens Filter Cut-Off Wavelength, vr: DS, vm: 1-n}
  ThermalSourceSequence: {tag: "(0014,602B)", name: Thermal Source Sequence, vr: SQ, vm: 1}
  ThermalSourceMotionState: {tag: "(0014,602C)", name: Thermal Source Motion State, vr: CS, vm: 1}
  ThermalSourceMotionType: {tag: "(0014,602D)", name: Thermal Source Motion Type, vr: CS, vm: 1}
  InductionHeatingSequence: {tag: "(0014,602E)", name: Induction Heating Sequence, vr: SQ, vm: 1}
  CoilConfigurationID: {tag: "(0014,602F)", name: Coil Configuration ID, vr: ST, vm: 1}
  NumberOfTurnsInCoil: {tag: "(0014,6030)", name: Number of Turns in Coil, vr: DS, vm: 1}
  ShapeOfIndividualTurn: {tag: "(0014,6031)", name: Shape of Individual Turn, vr: CS, vm: 1}
  SizeOfIndividualTurn: {tag: "(0014,6032)", name: Size of Individual Turn, vr: DS, vm: 1-n}
  DistanceBetweenTurns: {tag: "(0014,6033)", name: Distance Between Turns, vr: DS, vm: 1-n}
  FlashHeatingSequence: {tag: "(0014,6034)", name: Flash Heating Sequence, vr: SQ, vm: 1}
  NumberOfLamps: {tag: "(0014,6035)", name: Number of Lamps, vr: DS, vm: 1}
  FlashSynchronizationProtocol: {tag: "(0014,6036)", name: Flash Synchronization Protocol, vr: ST, vm: 1}
  FlashModificationStatus: {tag: "(0014,6037)", name: Flash Modification Status, vr: CS, vm: 1}
  LaserHeatingSequence: {tag: "(0014,6038)", name: Laser Heating Sequence, vr: SQ, vm: 1}
  LaserManufacturer: {tag: "(0014,6039)", name: Laser Manufacturer, vr: LO, vm: 1}
  LaserModelNumber: {tag: "(0014,603A)", name: Laser Model Number, vr: LO, vm: 1}
  LaserTypeDescription: {tag: "(0014,603B)", name: Laser Type Description, vr: ST, vm: 1}
  ForcedGasHeatingSequence: {tag: "(0014,603C)", name: Forced Gas Heating Sequence, vr: SQ, vm: 1}
  GasUsedForHeatingCoolingPart: {tag: "(0014,603D)", name: Gas Used for Heating/Cooling Part, vr: LO, vm: 1}
  VibrationSonicHeatingSequence: {tag: "(0014,603E)", name: Vibration/Sonic Heating Sequence, vr: SQ, vm: 1}
  ProbeManufacturer: {tag: "(0014,603F)", name: Probe Manufacturer, vr: LO, vm: 1}
  ProbeModelNumber: {tag: "(0014,6040)", name: Probe Model Number, vr: LO, vm: 1}
  ApertureSize: {tag: "(0014,6041)", name: Aperture Size, vr: DS, vm: 1}
  ProbeResonantFrequency: {tag: "(0014,6042)", name: Probe Resonant Frequency, vr: DS, vm: 1}
  HeatSourceDescription: {tag: "(0014,6043)", name: Heat Source Description, vr: UT, vm: 1}
  SurfacePreparationWithOpticalCoating: {tag: "(0014,6044)", name: Surface Preparation with Optical Coating, vr: CS, vm: 1}
  OpticalCoatingType: {tag: "(0014,6045)", name: Optical Coating Type, vr: ST, vm: 1}
  ThermalConductivityOfExposedSurface: {tag: "(0014,6046)", name: Thermal Conductivity of Exposed Surface, vr: DS, vm: 1}
  MaterialDensity: {tag: "(0014,6047)", name: Material Density, vr: DS, vm: 1}
  SpecificHeatOfInspectionSurface: {tag: "(0014,6048)", name: Specific Heat of Inspection Surface, vr: DS, vm: 1}
  EmissivityOfInspectionSurface: {tag: "(0014,6049)", name: Emissivity of Inspection Surface, vr: DS, vm: 1}
  ElectromagneticClassificationOfInspectionSurface: {tag: "(0014,604A)", name: Electromagnetic Classification of Inspection Surface, vr: CS, vm: 1-n}
  MovingWindowSize: {tag: "(0014,604C)", name: Moving Window Size, vr: DS, vm: 1}
  MovingWindowType: {tag: "(0014,604D)", name: Moving Window Type, vr: CS, vm: 1}
  MovingWindowWeights: {tag: "(0014,604E)", name: Moving Window Weights, vr: DS, vm: 1-n}
  MovingWindowPitch: {tag: "(0014,604F)", name: Moving Window Pitch, vr: DS, vm: 1}
  MovingWindowPaddingScheme: {tag: "(0014,6050)", name: Moving Window Padding Scheme, vr: CS, vm: 1}
  MovingWindowPaddingLength: {tag: "(0014,6051)", name: Moving Window Padding Sength, vr: DS, vm: 1}
  SpatialFilteringParametersSequence: {tag: "(0014,6052)", name: Spatial Filtering Parameters Sequence, vr: SQ, vm: 1}
  SpatialFilteringScheme: {tag: "(0014,6053)", name: Spatial Filtering Scheme, vr: CS, vm: 1}
  HorizontalMovingWindowSize: {tag: "(0014,6056)", name: Horizontal Moving Window Size, vr: DS, vm: 1}
  VerticalMovingWindowSize: {tag: "(0014,6057)", name: Vertical Moving Window Size, vr: DS, vm: 1}
  PolynomialFittingSequence: {tag: "(0014,6059)", name: Polynomial Fitting Sequence, vr: SQ, vm: 1}
  FittingDataType: {tag: "(0014,605A)", name: Fitting Data Type, vr: CS, vm: 1-n}
  OperationOnTimeAxisBeforeFitting: {tag: "(0014,605B)", name: Operation on Time Axis Before Fitting, vr: CS, vm: 1}
  OperationOnPixelIntensityBeforeFitting: {tag: "(0014,605C)", name: Operation on Pixel Intensity Before Fitting, vr: CS, vm: 1}
  OrderOfPolynomial: {tag: "(0014,605D)", name: Order of Polynomial, vr: DS, vm: 1}
  IndependentVariableForPolynomialFit: {tag: "(0014,605E)", name: Independent Variable for Polynomial Fit, vr: CS, vm: 1}
  PolynomialCoefficients: {tag: "(0014,605F)", name: PolynomialCoefficients, vr: DS, vm: 1-n}
  ThermographyPixelDataUnit: {tag: "(0014,6060)", name: Thermography Pixel Data Unit, vr: CS, vm: 1}
  WhitePoint: {tag: "(0016,0001)", name: White Point, vr: DS, vm: 1}
  PrimaryChromaticities: {tag: "(0016,0002)", name: Primary Chromaticities, vr: DS, vm: 3}
  BatteryLevel: {tag: "(0016,0003)", name: Battery Level, vr: UT, vm: 1}
  ExposureTimeInSeconds: {tag: "(0016,0004)", name: Exposure Time in Seconds, vr: DS, vm: 1}
  FNumber: {tag: "(0016,0005)", name: F-Number, vr: DS, vm: 1}
  OECFRows: {tag: "(0016,0006)", name: OECF Rows, vr: IS, vm: 1}
  OECFColumns: {tag: "(0016,0007)", name: OECF Columns, vr: IS, vm: 1}
  OECFColumnNames: {tag: "(0016,0008)", name: OECF Column Names, vr: UC, vm: 1-n}
  OECFValues: {tag: "(0016,0009)", name: OECF Values, vr: DS, vm: 1-n}
  SpatialFrequencyResponseRows: {tag: "(0016,000A)", name: Spatial Frequency Response Rows, vr: IS, vm: 1}
  SpatialFrequencyResponseColumns: {tag: "(0016,000B)", name: Spatial Frequency Response Columns, vr: IS, vm: 1}
  SpatialFrequencyResponseColumnNames: {tag: "(0016,000C)", name: Spatial Frequency Response Column Names, vr: UC, vm: 1-n}
  SpatialFrequencyResponseValues: {tag: "(0016,000D)", name: Spatial Frequency Response Values, vr: DS, vm: 1-n}
  ColorFilterArrayPatternRows: {tag: "(0016,000E)", name: Color Filter Array Pattern Rows, vr: IS, vm: 1}
  ColorFilterArrayPatternColumns: {tag: "(0016,000F)", name: Color Filter Array Pattern Columns, vr: IS, vm: 1}
  ColorFilterArrayPatternValues: {tag: "(0016,0010)", name: Color Filter Array Pattern Values, vr: DS, vm: 1-n}
  FlashFiringStatus: {tag: "(0016,0011)", name: Flash Firing Status, vr: US, vm: 1}
  FlashReturnStatus: {tag: "(0016,0012)", name: Flash Return Status, vr: US, vm: 1}
  FlashMode: {tag: "(0016,0013)", name: Flash Mode, vr: US, vm: 1}
  FlashFunctionPresent: {tag: "(0016,0014)", name: Flash Function Present, vr: US, vm: 1}
  FlashRedEyeMode: {tag: "(0016,0015)", name: Flash Red Eye Mode, vr: US, vm: 1}
  ExposureProgram: {tag: "(0016,0016)", name: Exposure Program, vr: US, vm: 1}
  SpectralSensitivity: {tag: "(0016,0017)", name: Spectral Sensitivity, vr: UT, vm: 1}
  PhotographicSensitivity: {tag: "(0016,0018)", name: Photographic Sensitivity, vr: IS, vm: 1}
  SelfTimerMode: {tag: "(0016,0019)", name: Self Timer Mode, vr: IS, vm: 1}
  SensitivityType: {tag: "(0016,001A)", name: Sensitivity Type, vr: US, vm: 1}
  StandardOutputSensitivity: {tag: "(0016,001B)", name: Standard Output Sensitivity, vr: IS, vm: 1}
  RecommendedExposureIndex: {tag: "(0016,001C)", name: Recommended Exposure Index, vr: IS, vm: 1}
  ISOSpeed: {tag: "(0016,001D)", name: ISO Speed, vr: IS, vm: 1}
  ISOSpeedLatitudeyyy: {tag: "(0016,001E)", name: ISO Speed Latitude yyy, vr: IS, vm: 1}
  ISOSpeedLatitudezzz: {tag: "(0016,001F)", name: ISO Speed Latitude zzz, vr: IS, vm: 1}
  EXIFVersion: {tag: "(0016,0020)", name: EXIF Version, vr: UT, vm: 1}
  ShutterSpeedValue: {tag: "(0016,0021)", name: Shutter Speed Value, vr: DS, vm: 1}
  ApertureValue: {tag: "(0016,0022)", name: Aperture Value, vr: DS, vm: 1}
  BrightnessValue: {tag: "(0016,0023)", name: Brightness Value, vr: DS, vm: 1}
  ExposureBiasValue: {tag: "(0016,0024)", name: Exposure Bias Value, vr: DS, vm: 1}
  MaxApertureValue: {tag: "(0016,0025)", name: Max Aperture Value, vr: DS, vm: 1}
  SubjectDistance: {tag: "(0016,0026)", name: Subject Distance, vr: DS, vm: 1}
  MeteringMode: {tag: "(0016,0027)", name: Metering Mode, vr: US, vm: 1}
  LightSource: {tag: "(0016,0028)", name: Light Source, vr: US, vm: 1}
  FocalLength: {tag: "(0016,0029)", name: Focal Length, vr: DS, vm: 1}
  SubjectArea: {tag: "(0016,002A)", name: Subject Area, vr: IS, vm: 2-4}
  MakerNote: {tag: "(0016,002B)", name: Maker Note, vr: OB, vm: 1}
  Temperature: {tag: "(0016,0030)", name: Temperature, vr: DS, vm: 1}
  Humidity: {tag: "(0016,0031)", name: Humidity, vr: DS, vm: 1}
  Pressure: {tag: "(0016,0032)", name: Pressure, vr: DS, vm: 1}
  WaterDepth: {tag: "(0016,0033)", name: Water Depth, vr: DS, vm: 1}
  Acceleration: {tag: "(0016,0034)", name: Acceleration, vr: DS, vm: 1}
  CameraElevationAngle: {tag: "(0016,0035)", name: Camera Elevation Angle, vr: DS, vm: 1}
  FlashEnergy: {tag: "(0016,0036)", name: Flash Energy, vr: DS, vm: 1-2}
  SubjectLocation: {tag: "(0016,0037)", name: Subject Location, vr: IS, vm: 2}
  PhotographicExposureIndex: {tag: "(0016,0038)", name: Photographic Exposure Index, vr: DS, vm: 1}
  SensingMethod: {tag: "(0016,0039)", name: Sensing Method, vr: US, vm: 1}
  FileSource: {tag: "(0016,003A)", name: File Source, vr: US, vm: 1}
  SceneType: {tag: "(0016,003B)", name: Scene Type, vr: US, vm: 1}
  CustomRendered: {tag: "(0016,0041)", name: Custom Rendered, vr: US, vm: 1}
  ExposureMode: {tag: "(0016,0042)", name: Exposure Mode, vr: US, vm: 1}
  WhiteBalance: {tag: "(0016,0043)", name: White Balance, vr: US, vm: 1}
  DigitalZoomRatio: {tag: "(0016,0044)", name: Digital Zoom Ratio, vr: DS, vm: 1}
  FocalLengthIn35mmFilm: {tag: "(0016,0045)", name: Focal Length In 35mm Film, vr: IS, vm: 1}
  SceneCaptureType: {tag: "(0016,0046)", name: Scene Capture Type, vr: US, vm: 1}
  GainControl: {tag: "(0016,0047)", name: Gain Control, vr: US, vm: 1}
  Contrast: {tag: "(0016,0048)", name: Contrast, vr: US, vm: 1}
  Saturation: {tag: "(0016,0049)", name: Saturation, vr: US, vm: 1}
  Sharpness: {tag: "(0016,004A)", name: Sharpness, vr: US, vm: 1}
  DeviceSettingDescription: {tag: "(0016,004B)", name: Device Setting Description, vr: OB, vm: 1}
  SubjectDistanceRange: {tag: "(0016,004C)", name: Subject Distance Range, vr: US, vm: 1}
  CameraOwnerName: {tag: "(0016,004D)", name: Camera Owner Name, vr: UT, vm: 1}
  LensSpecification: {tag: "(0016,004E)", name: Lens Specification, vr: DS, vm: 4}
  LensMake: {tag: "(0016,004F)", name: Lens Make, vr: UT, vm: 1}
  LensModel: {tag: "(0016,0050)", name: Lens Model, vr: UT, vm: 1}
  LensSerialNumber: {tag: "(0016,0051)", name: Lens Serial Number, vr: UT, vm: 1}
  InteroperabilityIndex: {tag: "(0016,0061)", name: Interoperability Index, vr: CS, vm: 1}
  InteroperabilityVersion: {tag: "(0016,0062)", name: Interoperability Version, vr: OB, vm: 1}
  GPSVersionID: {tag: "(0016,0070)", name: GPS Version ID, vr: OB, vm: 1}
  GPSLatitudeRef: {tag: "(0016,0071)", name: GPS Latitude Ref, vr: CS, vm: 1}
  GPSLatitude: {tag: "(0016,0072)", name: GPS Latitude, vr: DS, vm: 3}
  GPSLongitudeRef: {tag: "(0016,0073)", name: GPS Longitude Ref, vr: CS, vm: 1}
  GPSLongitude: {tag: "(0016,0074)", name: GPS Longitude, vr: DS, vm: 3}
  GPSAltitudeRef: {tag: "(0016,0075)", name: GPS Altitude Ref, vr: US, vm: 1}
  GPSAltitude: {tag: "(0016,0076)", name: GPS Altitude, vr: DS, vm: 1}
  GPSTimeStamp: {tag: "(0016,0077)", name: GPS Time Stamp, vr: DT, vm: 1}
  GPSSatellites: {tag: "(0016,0078)", name: GPS Satellites, vr: UT, vm: 1}
  GPSStatus: {tag: "(0016,0079)", name: GPS Status, vr: CS, vm: 1}
  GPSMeasureMode: {tag: "(0016,007A)", name: GPS Measure Mode, vr: CS, vm: 1}
  GPSDOP: {tag: "(0016,007B)", name: GPS DOP, vr: DS, vm: 1}
  GPSSpeedRef: {tag: "(0016,007C)", name: GPS Speed Ref, vr: CS, vm: 1}
  GPSSpeed: {tag: "(0016,007D)", name: GPS Speed, vr: DS, vm: 1}
  GPSTrackRef: {tag: "(0016,007E)", name: GPS Track Ref, vr: CS, vm: 1}
  GPSTrack: {tag: "(0016,007F)", name: GPS Track, vr: DS, vm: 1}
  GPSImgDirectionRef: {tag: "(0016,0080)", name: GPS Img Direction Ref, vr: CS, vm: 1}
  GPSImgDirection: {tag: "(0016,0081)", name: GPS Img Direction, vr: DS, vm: 1}
  GPSMapDatum: {tag: "(0016,0082)", name: GPS Map Datum, vr: UT, vm: 1}
  GPSDestLatitudeRef: {tag: "(0016,0083)", name: GPS Dest Latitude Ref, vr: CS, vm: 1}
  GPSDestLatitude: {tag: "(0016,0084)", name: GPS Dest Latitude, vr: DS, vm: 3}
  GPSDestLongitudeRef: {tag: "(0016,0085)", name: GPS Dest Longitude Ref, vr: CS, vm: 1}
  GPSDestLongitude: {tag: "(0016,0086)", name: GPS Dest Longitude, vr: DS, vm: 3}
  GPSDestBearingRef: {tag: "(0016,0087)", name: GPS Dest Bearing Ref, vr: CS, vm: 1}
  GPSDestBearing: {tag: "(0016,0088)", name: GPS Dest Bearing, vr: DS, vm: 1}
  GPSDestDistanceRef: {tag: "(0016,0089)", name: GPS Dest Distance Ref, vr: CS, vm: 1}
  GPSDestDistance: {tag: "(0016,008A)", name: GPS Dest Distance, vr: DS, vm: 1}
  GPSProcessingMethod: {tag: "(0016,008B)", name: GPS Processing Method, vr: OB, vm: 1}
  GPSAreaInformation: {tag: "(0016,008C)", name: GPS Area Information, vr: OB, vm: 1}
  GPSDateStamp: {tag: "(0016,008D)", name: GPS Date Stamp, vr: DT, vm: 1}
  GPSDifferential: {tag: "(0016,008E)", name: GPS Differential, vr: IS, vm: 1}
  LightSourcePolarization: {tag: "(0016,1001)", name: Light Source Polarization, vr: CS, vm: 1}
  EmitterColorTemperature: {tag: "(0016,1002)", name: Emitter Color Temperature, vr: DS, vm: 1}
  ContactMethod: {tag: "(0016,1003)", name: Contact Method, vr: CS, vm: 1}
  ImmersionMedia: {tag: "(0016,1004)", name: Immersion Media, vr: CS, vm: 1-n}
  OpticalMagnificationFactor: {tag: "(0016,1005)", name: Optical Magnification Factor, vr: DS, vm: 1}
  ContrastBolusAgent: {tag: "(0018,0010)", name: Contrast/Bolus Agent, vr: LO, vm: 1}
  ContrastBolusAgentSequence: {tag: "(0018,0012)", name: Contrast/Bolus Agent Sequence, vr: SQ, vm: 1}
  ContrastBolusT1Relaxivity: {tag: "(0018,0013)", name: Contrast/Bolus T1 Relaxivity, vr: FL, vm: 1}
  ContrastBolusAdministrationRouteSequence: {tag: "(0018,0014)", name: Contrast/Bolus Administration Route Sequence, vr: SQ, vm: 1}
  BodyPartExamined: {tag: "(0018,0015)", name: Body Part Examined, vr: CS, vm: 1}
  ScanningSequence: {tag: "(0018,0020)", name: Scanning Sequence, vr: CS, vm: 1-n}
  SequenceVariant: {tag: "(0018,0021)", name: Sequence Variant, vr: CS, vm: 1-n}
  ScanOptions: {tag: "(0018,0022)", name: Scan Options, vr: CS, vm: 1-n}
  MRAcquisitionType: {tag: "(0018,0023)", name: MR Acquisition Type, vr: CS, vm: 1}
  SequenceName: {tag: "(0018,0024)", name: Sequence Name, vr: SH, vm: 1}
  AngioFlag: {tag: "(0018,0025)", name: Angio Flag, vr: CS, vm: 1}
  InterventionDrugInformationSequence: {tag: "(0018,0026)", name: Intervention Drug Information Sequence, vr: SQ, vm: 1}
  InterventionDrugStopTime: {tag: "(0018,0027)", name: Intervention Drug Stop Time, vr: TM, vm: 1}
  InterventionDrugDose: {tag: "(0018,0028)", name: Intervention Drug Dose, vr: DS, vm: 1}
  InterventionDrugCodeSequence: {tag: "(0018,0029)", name: Intervention Drug Code Sequence, vr: SQ, vm: 1}
  AdditionalDrugSequence: {tag: "(0018,002A)", name: Additional Drug Sequence, vr: SQ, vm: 1}
  Radionuclide: {tag: "(0018,0030)", name: Radionuclide, vr: LO, vm: 1-n, retired: true}
  Radiopharmaceutical: {tag: "(0018,0031)", name: Radiopharmaceutical, vr: LO, vm: 1}
  EnergyWindowCenterline: {tag: "(0018,0032)", name: Energy Window Centerline, vr: DS, vm: 1, retired: true}
  EnergyWindowTotalWidth: {tag: "(0018,0033)", name: Energy Window Total Width, vr: DS, vm: 1-n, retired: true}
  InterventionDrugName: {tag: "(0018,0034)", name: Intervention Drug Name, vr: LO, vm: 1}
  InterventionDrugStartTime: {tag: "(0018,0035)", name: Intervention Drug Start Time, vr: TM, vm: 1}
  InterventionSequence: {tag: "(0018,0036)", name: Intervention Sequence, vr: SQ, vm: 1}
  TherapyType: {tag: "(0018,0037)", name: Therapy Type, vr: CS, vm: 1, retired: true}
  InterventionStatus: {tag: "(0018,0038)", name: Intervention Status, vr: CS, vm: 1}
  TherapyDescription: {tag: "(0018,0039)", name: Therapy Description, vr: CS, vm: 1, retired: true}
  InterventionDescription: {tag: "(0018,003A)", name: Intervention Description, vr: ST, vm: 1}
  CineRate: {tag: "(0018,0040)", name: Cine Rate, vr: IS, vm: 1}
  InitialCineRunState: {tag: "(0018,0042)", name: Initial Cine Run State, vr: CS, vm: 1}
  SliceThickness: {tag: "(0018,0050)", name: Slice Thickness, vr: DS, vm: 1}
  KVP: {tag: "(0018,0060)", name: KVP, vr: DS, vm: 1}
  CountsAccumulated: {tag: "(0018,0070)", name: Counts Accumulated, vr: IS, vm: 1}
  AcquisitionTerminationCondition: {tag: "(0018,0071)", name: Acquisition Termination Condition, vr: CS, vm: 1}
  EffectiveDuration: {tag: "(0018,0072)", name: Effective Duration, vr: DS, vm: 1}
  AcquisitionStartCondition: {tag: "(0018,0073)", name: Acquisition Start Condition, vr: CS, vm: 1}
  AcquisitionStartConditionData: {tag: "(0018,0074)", name: Acquisition Start Condition Data, vr: IS, vm: 1}
  AcquisitionTerminationConditionData: {tag: "(0018,0075)", name: Acquisition Termination Condition Data, vr: IS, vm: 1}
  RepetitionTime: {tag: "(0018,0080)", name: Repetition Time, vr: DS, vm: 1}
  EchoTime: {tag: "(0018,0081)", name: Echo Time, vr: DS, vm: 1}
  InversionTime: {tag: "(0018,0082)", name: Inversion Time, vr: DS, vm: 1}
  NumberOfAverages: {tag: "(0018,0083)", name: Number of Averages, vr: DS, vm: 1}
  ImagingFrequency: {tag: "(0018,0084)", name: Imaging Frequency, vr: DS, vm: 1}
  ImagedNucleus: {tag: "(0018,0085)", name: Imaged Nucleus, vr: SH, vm: 1}
  EchoNumbers: {tag: "(0018,0086)", name: Echo Number(s), vr: IS, vm: 1-n}
  MagneticFieldStrength: {tag: "(0018,0087)", name: Magnetic Field Strength, vr: DS, vm: 1}
  SpacingBetweenSlices: {tag: "(0018,0088)", name: Spacing Between Slices, vr: DS, vm: 1}
  NumberOfPhaseEncodingSteps: {tag: "(0018,0089)", name: Number of Phase Encoding Steps, vr: IS, vm: 1}
  DataCollectionDiameter: {tag: "(0018,0090)", name: Data Collection Diameter, vr: DS, vm: 1}
  EchoTrainLength: {tag: "(0018,0091)", name: Echo Train Length, vr: IS, vm: 1}
  PercentSampling: {tag: "(0018,0093)", name: Percent Sampling, vr: DS, vm: 1}
  PercentPhaseFieldOfView: {tag: "(0018,0094)", name: Percent Phase Field of View, vr: DS, vm: 1}
  PixelBandwidth: {tag: "(0018,0095)", name: Pixel Bandwidth, vr: DS, vm: 1}
  DeviceSerialNumber: {tag: "(0018,1000)", name: Device Serial Number, vr: LO, vm: 1}
  DeviceUID: {tag: "(0018,1002)", name: Device UID, vr: UI, vm: 1}
  DeviceID: {tag: "(0018,1003)", name: Device ID, vr: LO, vm: 1}
  PlateID: {tag: "(0018,1004)", name: Plate ID, vr: LO, vm: 1}
  GeneratorID: {tag: "(0018,1005)", name: Generator ID, vr: LO, vm: 1}
  GridID: {tag: "(0018,1006)", name: Grid ID, vr: LO, vm: 1}
  CassetteID: {tag: "(0018,1007)", name: Cassette ID, vr: LO, vm: 1}
  GantryID: {tag: "(0018,1008)", name: Gantry ID, vr: LO, vm: 1}
  UniqueDeviceIdentifier: {tag: "(0018,1009)", name: Unique Device Identifier, vr: UT, vm: 1}
  UDISequence: {tag: "(0018,100A)", name: UDI Sequence, vr: SQ, vm: 1}
  ManufacturerDeviceClassUID: {tag: "(0018,100B)", name: Manufacturer's Device Class UID, vr: UI, vm: 1-n}
  SecondaryCaptureDeviceID: {tag: "(0018,1010)", name: Secondary Capture Device ID, vr: LO, vm: 1}
  HardcopyCreationDeviceID: {tag: "(0018,1011)", name: Hardcopy Creation Device ID, vr: LO, vm: 1, retired: true}
  DateOfSecondaryCapture: {tag: "(0018,1012)", name: Date of Secondary Capture, vr: DA, vm: 1}
  TimeOfSecondaryCapture: {tag: "(0018,1014)", name: Time of Secondary Capture, vr: TM, vm: 1}
  SecondaryCaptureDeviceManufacturer: {tag: "(0018,1016)", name: Secondary Capture Device Manufacturer, vr: LO, vm: 1}
  HardcopyDeviceManufacturer: {tag: "(0018,1017)", name: Hardcopy Device Manufacturer, vr: LO, vm: 1, retired: true}
  SecondaryCaptureDeviceManufacturerModelName: {tag: "(0018,1018)", name: Secondary Capture Device Manufacturer's Model Name, vr: LO, vm: 1}
  SecondaryCaptureDeviceSoftwareVersions: {tag: "(0018,1019)", name: Secondary Capture Device Software Versions, vr: LO, vm: 1-n}
  HardcopyDeviceSoftwareVersion: {tag: "(0018,101A)", name: Hardcopy Device Software Version, vr: LO, vm: 1-n, retired: true}
  HardcopyDeviceManufacturerModelName: {tag: "(0018,101B)", name: Hardcopy Device Manufacturer's Model Name, vr: LO, vm: 1, retired: true}
  SoftwareVersions: {tag: "(0018,1020)", name: Software Versions, vr: LO, vm: 1-n}
  VideoImageFormatAcquired: {tag: "(0018,1022)", name: Video Image Format Acquired, vr: SH, vm: 1}
  DigitalImageFormatAcquired: {tag: "(0018,1023)", name: Digital Image Format Acquired, vr: LO, vm: 1}
  ProtocolName: {tag: "(0018,1030)", name: Protocol Name, vr: LO, vm: 1}
  ContrastBolusRoute: {tag: "(0018,1040)", name: Contrast/Bolus Route, vr: LO, vm: 1}
  ContrastBolusVolume: {tag: "(0018,1041)", name: Contrast/Bolus Volume, vr: DS, vm: 1}
  ContrastBolusStartTime: {tag: "(0018,1042)", name: Contrast/Bolus Start Time, vr: TM, vm: 1}
  ContrastBolusStopTime: {tag: "(0018,1043)", name: Contrast/Bolus Stop Time, vr: TM, vm: 1}
  ContrastBolusTotalDose: {tag: "(0018,1044)", name: Contrast/Bolus Total Dose, vr: DS, vm: 1}
  SyringeCounts: {tag: "(0018,1045)", name: Syringe Counts, vr: IS, vm: 1}
  ContrastFlowRate: {tag: "(0018,1046)", name: Contrast Flow Rate, vr: DS, vm: 1-n}
  ContrastFlowDuration: {tag: "(0018,1047)", name: Contrast Flow Duration, vr: DS, vm: 1-n}
  ContrastBolusIngredient: {tag: "(0018,1048)", name: Contrast/Bolus Ingredient, vr: CS, vm: 1}
  ContrastBolusIngredientConcentration: {tag: "(0018,1049)", name: Contrast/Bolus Ingredient Concentration, vr: DS, vm: 1}
  SpatialResolution: {tag: "(0018,1050)", name: Spatial Resolution, vr: DS, vm: 1}
  TriggerTime: {tag: "(0018,1060)", name: Trigger Time, vr: DS, vm: 1}
  TriggerSourceOrType: {tag: "(0018,1061)", name: Trigger Source or Type, vr: LO, vm: 1}
  NominalInterval: {tag: "(0018,1062)", name: Nominal Interval, vr: IS, vm: 1}
  FrameTime: {tag: "(0018,1063)", name: Frame Time, vr: DS, vm: 1}
  CardiacFramingType: {tag: "(0018,1064)", name: Cardiac Framing Type, vr: LO, vm: 1}
  FrameTimeVector: {tag: "(0018,1065)", name: Frame Time Vector, vr: DS, vm: 1-n}
  FrameDelay: {tag: "(0018,1066)", name: Frame Delay, vr: DS, vm: 1}
  ImageTriggerDelay: {tag: "(0018,1067)", name: Image Trigger Delay, vr: DS, vm: 1}
  MultiplexGroupTimeOffset: {tag: "(0018,1068)", name: Multiplex Group Time Offset, vr: DS, vm: 1}
  TriggerTimeOffset: {tag: "(0018,1069)", name: Trigger Time Offset, vr: DS, vm: 1}
  SynchronizationTrigger: {tag: "(0018,106A)", name: Synchronization Trigger, vr: CS, vm: 1}
  SynchronizationChannel: {tag: "(0018,106C)", name: Synchronization Channel, vr: US, vm: 2}
  TriggerSamplePosition: {tag: "(0018,106E)", name: Trigger Sample Position, vr: UL, vm: 1}
  RadiopharmaceuticalRoute: {tag: "(0018,1070)", name: Radiopharmaceutical Route, vr: LO, vm: 1}
  RadiopharmaceuticalVolume: {tag: "(0018,1071)", name: Radiopharmaceutical Volume, vr: DS, vm: 1}
  RadiopharmaceuticalStartTime: {tag: "(0018,1072)", name: Radiopharmaceutical Start Time, vr: TM, vm: 1}
  RadiopharmaceuticalStopTime: {tag: "(0018,1073)", name: Radiopharmaceutical Stop Time, vr: TM, vm: 1}
  RadionuclideTotalDose: {tag: "(0018,1074)", name: Radionuclide Total Dose, vr: DS, vm: 1}
  RadionuclideHalfLife: {tag: "(0018,1075)", name: Radionuclide Half Life, vr: DS, vm: 1}
  RadionuclidePositronFraction: {tag: "(0018,1076)", name: Radionuclide Positron Fraction, vr: DS, vm: 1}
  RadiopharmaceuticalSpecificActivity: {tag: "(0018,1077)", name: Radiopharmaceutical Specific Activity, vr: DS, vm: 1}
  RadiopharmaceuticalStartDateTime: {tag: "(0018,1078)", name: Radiopharmaceutical Start DateTime, vr: DT, vm: 1}
  RadiopharmaceuticalStopDateTime: {tag: "(0018,1079)", name: Radiopharmaceutical Stop DateTime, vr: DT, vm: 1}
  BeatRejectionFlag: {tag: "(0018,1080)", name: Beat Rejection Flag, vr: CS, vm: 1}
  LowRRValue: {tag: "(0018,1081)", name: Low R-R Value, vr: IS, vm: 1}
  HighRRValue: {tag: "(0018,1082)", name: High R-R Value, vr: IS, vm: 1}
  IntervalsAcquired: {tag: "(0018,1083)", name: Intervals Acquired, vr: IS, vm: 1}
  IntervalsRejected: {tag: "(0018,1084)", name: Intervals Rejected, vr: IS, vm: 1}
  PVCRejection: {tag: "(0018,1085)", name: PVC Rejection, vr: LO, vm: 1}
  SkipBeats: {tag: "(0018,1086)", name: Skip Beats, vr: IS, vm: 1}
  HeartRate: {tag: "(0018,1088)", name: Heart Rate, vr: IS, vm: 1}
  CardiacNumberOfImages: {tag: "(0018,1090)", name: Cardiac Number of Images, vr: IS, vm: 1}
  TriggerWindow: {tag: "(0018,1094)", name: Trigger Window, vr: IS, vm: 1}
  ReconstructionDiameter: {tag: "(0018,1100)", name: Reconstruction Diameter, vr: DS, vm: 1}
  DistanceSourceToDetector: {tag: "(0018,1110)", name: Distance Source to Detector, vr: DS, vm: 1}
  DistanceSourceToPatient: {tag: "(0018,1111)", name: Distance Source to Patient, vr: DS, vm: 1}
  EstimatedRadiographicMagnificationFactor: {tag: "(0018,1114)", name: Estimated Radiographic Magnification Factor, vr: DS, vm: 1}
  GantryDetectorTilt: {tag: "(0018,1120)", name: Gantry/Detector Tilt, vr: DS, vm: 1}
  GantryDetectorSlew: {tag: "(0018,1121)", name: Gantry/Detector Slew, vr: DS, vm: 1}
  TableHeight: {tag: "(0018,1130)", name: Table Height, vr: DS, vm: 1}
  TableTraverse: {tag: "(0018,1131)", name: Table Traverse, vr: DS, vm: 1}
  TableMotion: {tag: "(0018,1134)", name: Table Motion, vr: CS, vm: 1}
  TableVerticalIncrement: {tag: "(0018,1135)", name: Table Vertical Increment, vr: DS, vm: 1-n}
  TableLateralIncrement: {tag: "(0018,1136)", name: Table Lateral Increment, vr: DS, vm: 1-n}
  TableLongitudinalIncrement: {tag: "(0018,1137)", name: Table Longitudinal Increment, vr: DS, vm: 1-n}
  TableAngle: {tag: "(0018,1138)", name: Table Angle, vr: DS, vm: 1}
  TableType: {tag: "(0018,113A)", name: Table Type, vr: CS, vm: 1}
  RotationDirection: {tag: "(0018,1140)", name: Rotation Direction, vr: CS, vm: 1}
  AngularPosition: {tag: "(0018,1141)", name: Angular Position, vr: DS, vm: 1, retired: true}
  RadialPosition: {tag: "(0018,1142)", name: Radial Position, vr: DS, vm: 1-n}
  ScanArc: {tag: "(0018,1143)", name: Scan Arc, vr: DS, vm: 1}
  AngularStep: {tag: "(0018,1144)", name: Angular Step, vr: DS, vm: 1}
  CenterOfRotationOffset: {tag: "(0018,1145)", name: Center of Rotation Offset, vr: DS, vm: 1}
  RotationOffset: {tag: "(0018,1146)", name: Rotation Offset, vr: DS, vm: 1-n, retired: true}
  FieldOfViewShape: {tag: "(0018,1147)", name: Field of View Shape, vr: CS, vm: 1}
  FieldOfViewDimensions: {tag: "(0018,1149)", name: Field of View Dimension(s), vr: IS, vm: 1-2}
  ExposureTime: {tag: "(0018,1150)", name: Exposure Time, vr: IS, vm: 1}
  XRayTubeCurrent: {tag: "(0018,1151)", name: X-Ray Tube Current, vr: IS, vm: 1}
  Exposure: {tag: "(0018,1152)", name: Exposure, vr: IS, vm: 1}
  ExposureInuAs: {tag: "(0018,1153)", name: Exposure in uAs, vr: IS, vm: 1}
  AveragePulseWidth: {tag: "(0018,1154)", name: Average Pulse Width, vr: DS, vm: 1}
  RadiationSetting: {tag: "(0018,1155)", name: Radiation Setting, vr: CS, vm: 1}
  RectificationType: {tag: "(0018,1156)", name: Rectification Type, vr: CS, vm: 1}
  RadiationMode: {tag: "(0018,115A)", name: Radiation Mode, vr: CS, vm: 1}
  ImageAndFluoroscopyAreaDoseProduct: {tag: "(0018,115E)", name: Image and Fluoroscopy Area Dose Product, vr: DS, vm: 1}
  FilterType: {tag: "(0018,1160)", name: Filter Type, vr: SH, vm: 1}
  TypeOfFilters: {tag: "(0018,1161)", name: Type of Filters, vr: LO, vm: 1-n}
  IntensifierSize: {tag: "(0018,1162)", name: Intensifier Size, vr: DS, vm: 1}
  ImagerPixelSpacing: {tag: "(0018,1164)", name: Imager Pixel Spacing, vr: DS, vm: 2}
  Grid: {tag: "(0018,1166)", name: Grid, vr: CS, vm: 1-n}
  GeneratorPower: {tag: "(0018,1170)", name: Generator Power, vr: IS, vm: 1}
  CollimatorGridName: {tag: "(0018,1180)", name: Collimator/grid Name, vr: SH, vm: 1}
  CollimatorType: {tag: "(0018,1181)", name: Collimator Type, vr: CS, vm: 1}
  FocalDistance: {tag: "(0018,1182)", name: Focal Distance, vr: IS, vm: 1-2}
  XFocusCenter: {tag: "(0018,1183)", name: X Focus Center, vr: DS, vm: 1-2}
  YFocusCenter: {tag: "(0018,1184)", name: Y Focus Center, vr: DS, vm: 1-2}
  FocalSpots: {tag: "(0018,1190)", name: Focal Spot(s), vr: DS, vm: 1-n}
  AnodeTargetMaterial: {tag: "(0018,1191)", name: Anode Target Material, vr: CS, vm: 1}
  BodyPartThickness: {tag: "(0018,11A0)", name: Body Part Thickness, vr: DS, vm: 1}
  CompressionForce: {tag: "(0018,11A2)", name: Compression Force, vr: DS, vm: 1}
  CompressionPressure: {tag: "(0018,11A3)", name: Compression Pressure, vr: DS, vm: 1}
  PaddleDescription: {tag: "(0018,11A4)", name: Paddle Description, vr: LO, vm: 1}
  CompressionContactArea: {tag: "(0018,11A5)", name: Compression Contact Area, vr: DS, vm: 1}
  AcquisitionMode: {tag: "(0018,11B0)", name: Acquisition Mode, vr: LO, vm: 1}
  DoseModeName: {tag: "(0018,11B1)", name: Dose Mode Name, vr: LO, vm: 1}
  AcquiredSubtractionMaskFlag: {tag: "(0018,11B2)", name: Acquired Subtraction Mask Flag, vr: CS, vm: 1}
  FluoroscopyPersistenceFlag: {tag: "(0018,11B3)", name: Fluoroscopy Persistence Flag, vr: CS, vm: 1}
  FluoroscopyLastImageHoldPersistenceFlag: {tag: "(0018,11B4)", name: Fluoroscopy Last Image Hold Persistence Flag, vr: CS, vm: 1}
  UpperLimitNumberOfPersistentFluoroscopyFrames: {tag: "(0018,11B5)", name: Upper Limit Number Of Persistent Fluoroscopy Frames, vr: IS, vm: 1}
  ContrastBolusAutoInjectionTriggerFlag: {tag: "(0018,11B6)", name: Contrast/Bolus Auto Injection Trigger Flag, vr: CS, vm: 1}
  ContrastBolusInjectionDelay: {tag: "(0018,11B7)", name: Contrast/Bolus Injection Delay, vr: FD, vm: 1}
  XAAcquisitionPhaseDetailsSequence: {tag: "(0018,11B8)", name: XA Acquisition Phase Details Sequence, vr: SQ, vm: 1}
  XAAcquisitionFrameRate: {tag: "(0018,11B9)", name: XA Acquisition Frame Rate, vr: FD, vm: 1}
  XAPlaneDetailsSequence: {tag: "(0018,11BA)", name: XA Plane Details Sequence, vr: SQ, vm: 1}
  AcquisitionFieldOfViewLabel: {tag: "(0018,11BB)", name: Acquisition Field of View Label, vr: LO, vm: 1}
  XRayFilterDetailsSequence: {tag: "(0018,11BC)", name: X-Ray Filter Details Sequence, vr: SQ, vm: 1}
  XAAcquisitionDuration: {tag: "(0018,11BD)", name: XA Acquisition Duration, vr: FD, vm: 1}
  ReconstructionPipelineType: {tag: "(0018,11BE)", name: Reconstruction Pipeline Type, vr: CS, vm: 1}
  ImageFilterDetailsSequence: {tag: "(0018,11BF)", name: Image Filter Details Sequence, vr: SQ, vm: 1}
  AppliedMaskSubtractionFlag: {tag: "(0018,11C0)", name: Applied Mask Subtraction Flag, vr: CS, vm: 1}
  RequestedSeriesDescriptionCodeSequence: {tag: "(0018,11C1)", name: Requested Series Description Code Sequence, vr: SQ, vm: 1}
  DateOfLastCalibration: {tag: "(0018,1200)", name: Date of Last Calibration, vr: DA, vm: 1-n}
  TimeOfLastCalibration: {tag: "(0018,1201)", name: Time of Last Calibration, vr: TM, vm: 1-n}
  DateTimeOfLastCalibration: {tag: "(0018,1202)", name: DateTime of Last Calibration, vr: DT, vm: 1}
  CalibrationDateTime: {tag: "(0018,1203)", name: Calibration DateTime, vr: DT, vm: 1}
  DateOfManufacture: {tag: "(0018,1204)", name: Date of Manufacture, vr: DA, vm: 1}
  DateOfInstallation: {tag: "(0018,1205)", name: Date of Installation, vr: DA, vm: 1}
  ConvolutionKernel: {tag: "(0018,1210)", name: Convolution Kernel, vr: SH, vm: 1-n}
  UpperLowerPixelValues: {tag: "(0018,1240)", name: Upper/Lower Pixel Values, vr: IS, vm: 1-n, retired: true}
  ActualFrameDuration: {tag: "(0018,1242)", name: Actual Frame Duration, vr: IS, vm: 1}
  CountRate: {tag: "(0018,1243)", name: Count Rate, vr: IS, vm: 1}
  PreferredPlaybackSequencing: {tag: "(0018,1244)", name: Preferred Playback Sequencing, vr: US, vm: 1}
  ReceiveCoilName: {tag: "(0018,1250)", name: Receive Coil Name, vr: SH, vm: 1}
  TransmitCoilName: {tag: "(0018,1251)", name: Transmit Coil Name, vr: SH, vm: 1}
  PlateType: {tag: "(0018,1260)", name: Plate Type, vr: SH, vm: 1}
  PhosphorType: {tag: "(0018,1261)", name: Phosphor Type, vr: LO, vm: 1}
  WaterEquivalentDiameter: {tag: "(0018,1271)", name: Water Equivalent Diameter, vr: FD, vm: 1}
  WaterEquivalentDiameterCalculationMethodCodeSequence: {tag: "(0018,1272)", name: Water Equivalent Diameter Calculation Method Code Sequence, vr: SQ, vm: 1}
  ScanVelocity: {tag: "(0018,1300)", name: Scan Velocity, vr: DS, vm: 1}
  WholeBodyTechnique: {tag: "(0018,1301)", name: Whole Body Technique, vr: CS, vm: 1-n}
  ScanLength: {tag: "(0018,1302)", name: Scan Length, vr: IS, vm: 1}
  AcquisitionMatrix: {tag: "(0018,1310)", name: Acquisition Matrix, vr: US, vm: 4}
  InPlanePhaseEncodingDirection: {tag: "(0018,1312)", name: In-plane Phase Encoding Direction, vr: CS, vm: 1}
  FlipAngle: {tag: "(0018,1314)", name: Flip Angle, vr: DS, vm: 1}
  VariableFlipAngleFlag: {tag: "(0018,1315)", name: Variable Flip Angle Flag, vr: CS, vm: 1}
  SAR: {tag: "(0018,1316)", name: SAR, vr: DS, vm: 1}
  dBdt: {tag: "(0018,1318)", name: dB/dt, vr: DS, vm: 1}
  B1rms: {tag: "(0018,1320)", name: B1rms, vr: FL, vm: 1}
  AcquisitionDeviceProcessingDescription: {tag: "(0018,1400)", name: Acquisition Device Processing Description, vr: LO, vm: 1}
  AcquisitionDeviceProcessingCode: {tag: "(0018,1401)", name: Acquisition Device Processing Code, vr: LO, vm: 1}
  CassetteOrientation: {tag: "(0018,1402)", name: Cassette Orientation, vr: CS, vm: 1}
  CassetteSize: {tag: "(0018,1403)", name: Cassette Size, vr: CS, vm: 1}
  ExposuresOnPlate: {tag: "(0018,1404)", name: Exposures on Plate, vr: US, vm: 1}
  RelativeXRayExposure: {tag: "(0018,1405)", name: Relative X-Ray Exposure, vr: IS, vm: 1}
  ExposureIndex: {tag: "(0018,1411)", name: Exposure Index, vr: DS, vm: 1}
  TargetExposureIndex: {tag: "(0018,1412)", name: Target Exposure Index, vr: DS, vm: 1}
  DeviationIndex: {tag: "(0018,1413)", name: Deviation Index, vr: DS, vm: 1}
  ColumnAngulation: {tag: "(0018,1450)", name: Column Angulation, vr: DS, vm: 1}
  TomoLayerHeight: {tag: "(0018,1460)", name: Tomo Layer Height, vr: DS, vm: 1}
  TomoAngle: {tag: "(0018,1470)", name: Tomo Angle, vr: DS, vm: 1}
  TomoTime: {tag: "(0018,1480)", name: Tomo Time, vr: DS, vm: 1}
  TomoType: {tag: "(0018,1490)", name: Tomo Type, vr: CS, vm: 1}
  TomoClass: {tag: "(0018,1491)", name: Tomo Class, vr: CS, vm: 1}
  NumberOfTomosynthesisSourceImages: {tag: "(0018,1495)", name: Number of Tomosynthesis Source Images, vr: IS, vm: 1}
  PositionerMotion: {tag: "(0018,1500)", name: Positioner Motion, vr: CS, vm: 1}
  PositionerType: {tag: "(0018,1508)", name: Positioner Type, vr: CS, vm: 1}
  PositionerPrimaryAngle: {tag: "(0018,1510)", name: Positioner Primary Angle, vr: DS, vm: 1}
  PositionerSecondaryAngle: {tag: "(0018,1511)", name: Positioner Secondary Angle, vr: DS, vm: 1}
  PositionerPrimaryAngleIncrement: {tag: "(0018,1520)", name: Positioner Primary Angle Increment, vr: DS, vm: 1-n}
  PositionerSecondaryAngleIncrement: {tag: "(0018,1521)", name: Positioner Secondary Angle Increment, vr: DS, vm: 1-n}
  DetectorPrimaryAngle: {tag: "(0018,1530)", name: Detector Primary Angle, vr: DS, vm: 1}
  DetectorSecondaryAngle: {tag: "(0018,1531)", name: Detector Secondary Angle, vr: DS, vm: 1}
  ShutterShape: {tag: "(0018,1600)", name: Shutter Shape, vr: CS, vm: 1-3}
  ShutterLeftVerticalEdge: {tag: "(0018,1602)", name: Shutter Left Vertical Edge, vr: IS, vm: 1}
  ShutterRightVerticalEdge: {tag: "(0018,1604)", name: Shutter Right Vertical Edge, vr: IS, vm: 1}
  ShutterUpperHorizontalEdge: {tag: "(0018,1606)", name: Shutter Upper Horizontal Edge, vr: IS, vm: 1}
  ShutterLowerHorizontalEdge: {tag: "(0018,1608)", name: Shutter Lower Horizontal Edge, vr: IS, vm: 1}
  CenterOfCircularShutter: {tag: "(0018,1610)", name: Center of Circular Shutter, vr: IS, vm: 2}
  RadiusOfCircularShutter: {tag: "(0018,1612)", name: Radius of Circular Shutter, vr: IS, vm: 1}
  VerticesOfThePolygonalShutter: {tag: "(0018,1620)", name: Vertices of the Polygonal Shutter, vr: IS, vm: 2-2n}
  ShutterPresentationValue: {tag: "(0018,1622)", name: Shutter Presentation Value, vr: US, vm: 1}
  ShutterOverlayGroup: {tag: "(0018,1623)", name: Shutter Overlay Group, vr: US, vm: 1}
  ShutterPresentationColorCIELabValue: {tag: "(0018,1624)", name: Shutter Presentation Color CIELab Value, vr: US, vm: 3}
  OutlineShapeType: {tag: "(0018,1630)", name: Outline Shape Type, vr: CS, vm: 1}
  OutlineLeftVerticalEdge: {tag: "(0018,1631)", name: Outline Left Vertical Edge, vr: FD, vm: 1}
  OutlineRightVerticalEdge: {tag: "(0018,1632)", name: Outline Right Vertical Edge, vr: FD, vm: 1}
  OutlineUpperHorizontalEdge: {tag: "(0018,1633)", name: Outline Upper Horizontal Edge, vr: FD, vm: 1}
  OutlineLowerHorizontalEdge: {tag: "(0018,1634)", name: Outline Lower Horizontal Edge, vr: FD, vm: 1}
  CenterOfCircularOutline: {tag: "(0018,1635)", name: Center of Circular Outline, vr: FD, vm: 2}
  DiameterOfCircularOutline: {tag: "(0018,1636)", name: Diameter of Circular Outline, vr: FD, vm: 1}
  NumberOfPolygonalVertices: {tag: "(0018,1637)", name: Number of Polygonal Vertices, vr: UL, vm: 1}
  VerticesOfThePolygonalOutline: {tag: "(0018,1638)", name: Vertices of the Polygonal Outline, vr: OF, vm: 1}
  CollimatorShape: {tag: "(0018,1700)", name: Collimator Shape, vr: CS, vm: 1-3}
  CollimatorLeftVerticalEdge: {tag: "(0018,1702)", name: Collimator Left Vertical Edge, vr: IS, vm: 1}
  CollimatorRightVerticalEdge: {tag: "(0018,1704)", name: Collimator Right Vertical Edge, vr: IS, vm: 1}
  CollimatorUpperHorizontalEdge: {tag: "(0018,1706)", name: Collimator Upper Horizontal Edge, vr: IS, vm: 1}
  CollimatorLowerHorizontalEdge: {tag: "(0018,1708)", name: Collimator Lower Horizontal Edge, vr: IS, vm: 1}
  CenterOfCircularCollimator: {tag: "(0018,1710)", name: Center of Circular Collimator, vr: IS, vm: 2}
  RadiusOfCircularCollimator: {tag: "(0018,1712)", name: Radius of Circular Collimator, vr: IS, vm: 1}
  VerticesOfThePolygonalCollimator: {tag: "(0018,1720)", name: Vertices of the Polygonal Collimator, vr: IS, vm: 2-2n}
  AcquisitionTimeSynchronized: {tag: "(0018,1800)", name: Acquisition Time Synchronized, vr: CS, vm: 1}
  TimeSource: {tag: "(0018,1801)", name: Time Source, vr: SH, vm: 1}
  TimeDistributionProtocol: {tag: "(0018,1802)", name: Time Distribution Protocol, vr: CS, vm: 1}
  NTPSourceAddress: {tag: "(0018,1803)", name: NTP Source Address, vr: LO, vm: 1}
  PageNumberVector: {tag: "(0018,2001)", name: Page Number Vector, vr: IS, vm: 1-n}
  FrameLabelVector: {tag: "(0018,2002)", name: Frame Label Vector, vr: SH, vm: 1-n}
  FramePrimaryAngleVector: {tag: "(0018,2003)", name: Frame Primary Angle Vector, vr: DS, vm: 1-n}
  FrameSecondaryAngleVector: {tag: "(0018,2004)", name: Frame Secondary Angle Vector, vr: DS, vm: 1-n}
  SliceLocationVector: {tag: "(0018,2005)", name: Slice Location Vector, vr: DS, vm: 1-n}
  DisplayWindowLabelVector: {tag: "(0018,2006)", name: Display Window Label Vector, vr: SH, vm: 1-n}
  NominalScannedPixelSpacing: {tag: "(0018,2010)", name: Nominal Scanned Pixel Spacing, vr: DS, vm: 2}
  DigitizingDeviceTransportDirection: {tag: "(0018,2020)", name: Digitizing Device Transport Direction, vr: CS, vm: 1}
  RotationOfScannedFilm: {tag: "(0018,2030)", name: Rotation of Scanned Film, vr: DS, vm: 1}
  BiopsyTargetSequence: {tag: "(0018,2041)", name: Biopsy Target Sequence, vr: SQ, vm: 1}
  TargetUID: {tag: "(0018,2042)", name: Target UID, vr: UI, vm: 1}
  LocalizingCursorPosition: {tag: "(0018,2043)", name: Localizing Cursor Position, vr: FL, vm: 2}
  CalculatedTargetPosition: {tag: "(0018,2044)", name: Calculated Target Position, vr: FL, vm: 3}
  TargetLabel: {tag: "(0018,2045)", name: Target Label, vr: SH, vm: 1}
  DisplayedZValue: {tag: "(0018,2046)", name: Displayed Z Value, vr: FL, vm: 1}
  IVUSAcquisition: {tag: "(0018,3100)", name: IVUS Acquisition, vr: CS, vm: 1}
  IVUSPullbackRate: {tag: "(0018,3101)", name: IVUS Pullback Rate, vr: DS, vm: 1}
  IVUSGatedRate: {tag: "(0018,3102)", name: IVUS Gated Rate, vr: DS, vm: 1}
  IVUSPullbackStartFrameNumber: {tag: "(0018,3103)", name: IVUS Pullback Start Frame Number, vr: IS, vm: 1}
  IVUSPullbackStopFrameNumber: {tag: "(0018,3104)", name: IVUS Pullback Stop Frame Number, vr: IS, vm: 1}
  LesionNumber: {tag: "(0018,3105)", name: Lesion Number, vr: IS, vm: 1-n}
  AcquisitionComments: {tag: "(0018,4000)", name: Acquisition Comments, vr: LT, vm: 1, retired: true}
  OutputPower: {tag: "(0018,5000)", name: Output Power, vr: SH, vm: 1-n}
  TransducerData: {tag: "(0018,5010)", name: Transducer Data, vr: LO, vm: 1-n}
  TransducerIdentificationSequence: {tag: "(0018,5011)", name: Transducer Identification Sequence, vr: SQ, vm: 1}
  FocusDepth: {tag: "(0018,5012)", name: Focus Depth, vr: DS, vm: 1}
  ProcessingFunction: {tag: "(0018,5020)", name: Processing Function, vr: LO, vm: 1}
  PostprocessingFunction: {tag: "(0018,5021)", name: Postprocessing Function, vr: LO, vm: 1, retired: true}
  MechanicalIndex: {tag: "(0018,5022)", name: Mechanical Index, vr: DS, vm: 1}
  BoneThermalIndex: {tag: "(0018,5024)", name: Bone Thermal Index, vr: DS, vm: 1}
  CranialThermalIndex: {tag: "(0018,5026)", name: Cranial Thermal Index, vr: DS, vm: 1}
  SoftTissueThermalIndex: {tag: "(0018,5027)", name: Soft Tissue Thermal Index, vr: DS, vm: 1}
  SoftTissueFocusThermalIndex: {tag: "(0018,5028)", name: Soft Tissue-focus Thermal Index, vr: DS, vm: 1}
  SoftTissueSurfaceThermalIndex: {tag: "(0018,5029)", name: Soft Tissue-surface Thermal Index, vr: DS, vm: 1}
  DynamicRange: {tag: "(0018,5030)", name: Dynamic Range, vr: DS, vm: 1, retired: true}
  TotalGain: {tag: "(0018,5040)", name: Total Gain, vr: DS, vm: 1, retired: true}
  DepthOfScanField: {tag: "(0018,5050)", name: Depth of Scan Field, vr: IS, vm: 1}
  PatientPosition: {tag: "(0018,5100)", name: Patient Position, vr: CS, vm: 1}
  ViewPosition: {tag: "(0018,5101)", name: View Position, vr: CS, vm: 1}
  ProjectionEponymousNameCodeSequence: {tag: "(0018,5104)", name: Projection Eponymous Name Code Sequence, vr: SQ, vm: 1}
  ImageTransformationMatrix: {tag: "(0018,5210)", name: Image Transformation Matrix, vr: DS, vm: 6, retired: true}
  ImageTranslationVector: {tag: "(0018,5212)", name: Image Translation Vector, vr: DS, vm: 3, retired: true}
  Sensitivity: {tag: "(0018,6000)", name: Sensitivity, vr: DS, vm: 1}
  SequenceOfUltrasoundRegions: {tag: "(0018,6011)", name: Sequence of Ultrasound Regions, vr: SQ, vm: 1}
  RegionSpatialFormat: {tag: "(0018,6012)", name: Region Spatial Format, vr: US, vm: 1}
  RegionDataType: {tag: "(0018,6014)", name: Region Data Type, vr: US, vm: 1}
  RegionFlags: {tag: "(0018,6016)", name: Region Flags, vr: UL, vm: 1}
  RegionLocationMinX0: {tag: "(0018,6018)", name: Region Location Min X0, vr: UL, vm: 1}
  RegionLocationMinY0: {tag: "(0018,601A)", name: Region Location Min Y0, vr: UL, vm: 1}
  RegionLocationMaxX1: {tag: "(0018,601C)", name: Region Location Max X1, vr: UL, vm: 1}
  RegionLocationMaxY1: {tag: "(0018,601E)", name: Region Location Max Y1, vr: UL, vm: 1}
  ReferencePixelX0: {tag: "(0018,6020)", name: Reference Pixel X0, vr: SL, vm: 1}
  ReferencePixelY0: {tag: "(0018,6022)", name: Reference Pixel Y0, vr: SL, vm: 1}
  PhysicalUnitsXDirection: {tag: "(0018,6024)", name: Physical Units X Direction, vr: US, vm: 1}
  PhysicalUnitsYDirection: {tag: "(0018,6026)", name: Physical Units Y Direction, vr: US, vm: 1}
  ReferencePixelPhysicalValueX: {tag: "(0018,6028)", name: Reference Pixel Physical Value X, vr: FD, vm: 1}
  ReferencePixelPhysicalValueY: {tag: "(0018,602A)", name: Reference Pixel Physical Value Y, vr: FD, vm: 1}
  PhysicalDeltaX: {tag: "(0018,602C)", name: Physical Delta X, vr: FD, vm: 1}
  PhysicalDeltaY: {tag: "(0018,602E)", name: Physical Delta Y, vr: FD, vm: 1}
  TransducerFrequency: {tag: "(0018,6030)", name: Transducer Frequency, vr: UL, vm: 1}
  TransducerType: {tag: "(0018,6031)", name: Transducer Type, vr: CS, vm: 1}
  PulseRepetitionFrequency: {tag: "(0018,6032)", name: Pulse Repetition Frequency, vr: UL, vm: 1}
  DopplerCorrectionAngle: {tag: "(0018,6034)", name: Doppler Correction Angle, vr: FD, vm: 1}
  SteeringAngle: {tag: "(0018,6036)", name: Steering Angle, vr: FD, vm: 1}
  DopplerSampleVolumeXPositionRetired: {tag: "(0018,6038)", name: Doppler Sample Volume X Position (Retired), vr: UL, vm: 1, retired: true}
  DopplerSampleVolumeXPosition: {tag: "(0018,6039)", name: Doppler Sample Volume X Position, vr: SL, vm: 1}
  DopplerSampleVolumeYPositionRetired: {tag: "(0018,603A)", name: Doppler Sample Volume Y Position (Retired), vr: UL, vm: 1, retired: true}
  DopplerSampleVolumeYPosition: {tag: "(0018,603B)", name: Doppler Sample Volume Y Position, vr: SL, vm: 1}
  TMLinePositionX0Retired: {tag: "(0018,603C)", name: TM-Line Position X0 (Retired), vr: UL, vm: 1, retired: true}
  TMLinePositionX0: {tag: "(0018,603D)", name: TM-Line Position X0, vr: SL, vm: 1}
  TMLinePositionY0Retired: {tag: "(0018,603E)", name: TM-Line Position Y0 (Retired), vr: UL, vm: 1, retired: true}
  TMLinePositionY0: {tag: "(0018,603F)", name: TM-Line Position Y0, vr: SL, vm: 1}
  TMLinePositionX1Retired: {tag: "(0018,6040)", name: TM-Line Position X1 (Retired), vr: UL, vm: 1, retired: true}
  TMLinePositionX1: {tag: "(0018,6041)", name: TM-Line Position X1, vr: SL, vm: 1}
  TMLinePositionY1Retired: {tag: "(0018,6042)", name: TM-Line Position Y1 (Retired), vr: UL, vm: 1, retired: true}
  TMLinePositionY1: {tag: "(0018,6043)", name: TM-Line Position Y1, vr: SL, vm: 1}
  PixelComponentOrganization: {tag: "(0018,6044)", name: Pixel Component Organization, vr: US, vm: 1}
  PixelComponentMask: {tag: "(0018,6046)", name: Pixel Component Mask, vr: UL, vm: 1}
  PixelComponentRangeStart: {tag: "(0018,6048)", name: Pixel Component Range Start, vr: UL, vm: 1}
  PixelComponentRangeStop: {tag: "(0018,604A)", name: Pixel Component Range Stop, vr: UL, vm: 1}
  PixelComponentPhysicalUnits: {tag: "(0018,604C)", name: Pixel Component Physical Units, vr: US, vm: 1}
  PixelComponentDataType: {tag: "(0018,604E)", name: Pixel Component Data Type, vr: US, vm: 1}
  NumberOfTableBreakPoints: {tag: "(0018,6050)", name: Number of Table Break Points, vr: UL, vm: 1}
  TableOfXBreakPoints: {tag: "(0018,6052)", name: Table of X Break Points, vr: UL, vm: 1-n}
  TableOfYBreakPoints: {tag: "(0018,6054)", name: Table of Y Break Points, vr: FD, vm: 1-n}
  NumberOfTableEntries: {tag: "(0018,6056)", name: Number of Table Entries, vr: UL, vm: 1}
  TableOfPixelValues: {tag: "(0018,6058)", name: Table of Pixel Values, vr: UL, vm: 1-n}
  TableOfParameterValues: {tag: "(0018,605A)", name: Table of Parameter Values, vr: FL, vm: 1-n}
  RWaveTimeVector: {tag: "(0018,6060)", name: R Wave Time Vector, vr: FL, vm: 1-n}
  ActiveImageAreaOverlayGroup: {tag: "(0018,6070)", name: Active Image Area Overlay Group, vr: US, vm: 1}
  DetectorConditionsNominalFlag: {tag: "(0018,7000)", name: Detector Conditions Nominal Flag, vr: CS, vm: 1}
  DetectorTemperature: {tag: "(0018,7001)", name: Detector Temperature, vr: DS, vm: 1}
  DetectorType: {tag: "(0018,7004)", name: Detector Type, vr: CS, vm: 1}
  DetectorConfiguration: {tag: "(0018,7005)", name: Detector Configuration, vr: CS, vm: 1}
  DetectorDescription: {tag: "(0018,7006)", name: Detector Description, vr: LT, vm: 1}
  DetectorMode: {tag: "(0018,7008)", name: Detector Mode, vr: LT, vm: 1}
  DetectorID: {tag: "(0018,700A)", name: Detector ID, vr: SH, vm: 1}
  DateOfLastDetectorCalibration: {tag: "(0018,700C)", name: Date of Last Detector Calibration, vr: DA, vm: 1}
  TimeOfLastDetectorCalibration: {tag: "(0018,700E)", name: Time of Last Detector Calibration, vr: TM, vm: 1}
  ExposuresOnDetectorSinceLastCalibration: {tag: "(0018,7010)", name: Exposures on Detector Since Last Calibration, vr: IS, vm: 1}
  ExposuresOnDetectorSinceManufactured: {tag: "(0018,7011)", name: Exposures on Detector Since Manufactured, vr: IS, vm: 1}
  DetectorTimeSinceLastExposure: {tag: "(0018,7012)", name: Detector Time Since Last Exposure, vr: DS, vm: 1}
  DetectorActiveTime: {tag: "(0018,7014)", name: Detector Active Time, vr: DS, vm: 1}
  DetectorActivationOffsetFromExposure: {tag: "(0018,7016)", name: Detector Activation Offset From Exposure, vr: DS, vm: 1}
  DetectorBinning: {tag: "(0018,701A)", name: Detector Binning, vr: DS, vm: 2}
  DetectorElementPhysicalSize: {tag: "(0018,7020)", name: Detector Element Physical Size, vr: DS, vm: 2}
  DetectorElementSpacing: {tag: "(0018,7022)", name: Detector Element Spacing, vr: DS, vm: 2}
  DetectorActiveShape: {tag: "(0018,7024)", name: Detector Active Shape, vr: CS, vm: 1}
  DetectorActiveDimensions: {tag: "(0018,7026)", name: Detector Active Dimension(s), vr: DS, vm: 1-2}
  DetectorActiveOrigin: {tag: "(0018,7028)", name: Detector Active Origin, vr: DS, vm: 2}
  DetectorManufacturerName: {tag: "(0018,702A)", name: Detector Manufacturer Name, vr: LO, vm: 1}
  DetectorManufacturerModelName: {tag: "(0018,702B)", name: Detector Manufacturer's Model Name, vr: LO, vm: 1}
  FieldOfViewOrigin: {tag: "(0018,7030)", name: Field of View Origin, vr: DS, vm: 2}
  FieldOfViewRotation: {tag: "(0018,7032)", name: Field of View Rotation, vr: DS, vm: 1}
  FieldOfViewHorizontalFlip: {tag: "(0018,7034)", name: Field of View Horizontal Flip, vr: CS, vm: 1}
  PixelDataAreaOriginRelativeToFOV: {tag: "(0018,7036)", name: Pixel Data Area Origin Relative To FOV, vr: FL, vm: 2}
  PixelDataAreaRotationAngleRelativeToFOV: {tag: "(0018,7038)", name: Pixel Data Area Rotation Angle Relative To FOV, vr: FL, vm: 1}
  GridAbsorbingMaterial: {tag: "(0018,7040)", name: Grid Absorbing Material, vr: LT, vm: 1}
  GridSpacingMaterial: {tag: "(0018,7041)", name: Grid Spacing Material, vr: LT, vm: 1}
  GridThickness: {tag: "(0018,7042)", name: Grid Thickness, vr: DS, vm: 1}
  GridPitch: {tag: "(0018,7044)", name: Grid Pitch, vr: DS, vm: 1}
  GridAspectRatio: {tag: "(0018,7046)", name: Grid Aspect Ratio, vr: IS, vm: 2}
  GridPeriod: {tag: "(0018,7048)", name: Grid Period, vr: DS, vm: 1}
  GridFocalDistance: {tag: "(0018,704C)", name: Grid Focal Distance, vr: DS, vm: 1}
  FilterMaterial: {tag: "(0018,7050)", name: Filter Material, vr: CS, vm: 1-n}
  FilterThicknessMinimum: {tag: "(0018,7052)", name: Filter Thickness Minimum, vr: DS, vm: 1-n}
  FilterThicknessMaximum: {tag: "(0018,7054)", name: Filter Thickness Maximum, vr: DS, vm: 1-n}
  FilterBeamPathLengthMinimum: {tag: "(0018,7056)", name: Filter Beam Path Length Minimum, vr: FL, vm: 1-n}
  FilterBeamPathLengthMaximum: {tag: "(0018,7058)", name: Filter Beam Path Length Maximum, vr: FL, vm: 1-n}
  ExposureControlMode: {tag: "(0018,7060)", name: Exposure Control Mode, vr: CS, vm: 1}
  ExposureControlModeDescription: {tag: "(0018,7062)", name: Exposure Control Mode Description, vr: LT, vm: 1}
  ExposureStatus: {tag: "(0018,7064)", name: Exposure Status, vr: CS, vm: 1}
  PhototimerSetting: {tag: "(0018,7065)", name: Phototimer Setting, vr: DS, vm: 1}
  ExposureTimeInuS: {tag: "(0018,8150)", name: Exposure Time in uS, vr: DS, vm: 1}
  XRayTubeCurrentInuA: {tag: "(0018,8151)", name: X-Ray Tube Current in uA, vr: DS, vm: 1}
  ContentQualification: {tag: "(0018,9004)", name: Content Qualification, vr: CS, vm: 1}
  PulseSequenceName: {tag: "(0018,9005)", name: Pulse Sequence Name, vr: SH, vm: 1}
  MRImagingModifierSequence: {tag: "(0018,9006)", name: MR Imaging Modifier Sequence, vr: SQ, vm: 1}
  EchoPulseSequence: {tag: "(0018,9008)", name: Echo Pulse Sequence, vr: CS, vm: 1}
  InversionRecovery: {tag: "(0018,9009)", name: Inversion Recovery, vr: CS, vm: 1}
  FlowCompensation: {tag: "(0018,9010)", name: Flow Compensation, vr: CS, vm: 1}
  MultipleSpinEcho: {tag: "(0018,9011)", name: Multiple Spin Echo, vr: CS, vm: 1}
  MultiPlanarExcitation: {tag: "(0018,9012)", name: Multi-planar Excitation, vr: CS, vm: 1}
  PhaseContrast: {tag: "(0018,9014)", name: Phase Contrast, vr: CS, vm: 1}
  TimeOfFlightContrast: {tag: "(0018,9015)", name: Time of Flight Contrast, vr: CS, vm: 1}
  Spoiling: {tag: "(0018,9016)", name: Spoiling, vr: CS, vm: 1}
  SteadyStatePulseSequence: {tag: "(0018,9017)", name: Steady State Pulse Sequence, vr: CS, vm: 1}
  EchoPlanarPulseSequence: {tag: "(0018,9018)", name: Echo Planar Pulse Sequence, vr: CS, vm: 1}
  TagAngleFirstAxis: {tag: "(0018,9019)", name: Tag Angle First Axis, vr: FD, vm: 1}
  MagnetizationTransfer: {tag: "(0018,9020)", name: Magnetization Transfer, vr: CS, vm: 1}
  T2Preparation: {tag: "(0018,9021)", name: T2 Preparation, vr: CS, vm: 1}
  BloodSignalNulling: {tag: "(0018,9022)", name: Blood Signal Nulling, vr: CS, vm: 1}
  SaturationRecovery: {tag: "(0018,9024)", name: Saturation Recovery, vr: CS, vm: 1}
  SpectrallySelectedSuppression: {tag: "(0018,9025)", name: Spectrally Selected Suppression, vr: CS, vm: 1}
  SpectrallySelectedExcitation: {tag: "(0018,9026)", name: Spectrally Selected Excitation, vr: CS, vm: 1}
  SpatialPresaturation: {tag: "(0018,9027)", name: Spatial Pre-saturation, vr: CS, vm: 1}
  Tagging: {tag: "(0018,9028)", name: Tagging, vr: CS, vm: 1}
  OversamplingPhase: {tag: "(0018,9029)", name: Oversampling Phase, vr: CS, vm: 1}
  TagSpacingFirstDimension: {tag: "(0018,9030)", name: Tag Spacing First Dimension, vr: FD, vm: 1}
  GeometryOfKSpaceTraversal: {tag: "(0018,9032)", name: Geometry of k-Space Traversal, vr: CS, vm: 1}
  SegmentedKSpaceTraversal: {tag: "(0018,9033)", name: Segmented k-Space Traversal, vr: CS, vm: 1}
  RectilinearPhaseEncodeReordering: {tag: "(0018,9034)", name: Rectilinear Phase Encode Reordering, vr: CS, vm: 1}
  TagThickness: {tag: "(0018,9035)", name: Tag Thickness, vr: FD, vm: 1}
  PartialFourierDirection: {tag: "(0018,9036)", name: Partial Fourier Direction, vr: CS, vm: 1}
  CardiacSynchronizationTechnique: {tag: "(0018,9037)", name: Cardiac Synchronization Technique, vr: CS, vm: 1}
  ReceiveCoilManufacturerName: {tag: "(0018,9041)", name: Receive Coil Manufacturer Name, vr: LO, vm: 1}
  MRReceiveCoilSequence: {tag: "(0018,9042)", name: MR Receive Coil Sequence, vr: SQ, vm: 1}
  ReceiveCoilType: {tag: "(0018,9043)", name: Receive Coil Type, vr: CS, vm: 1}
  QuadratureReceiveCoil: {tag: "(0018,9044)", name: Quadrature Receive Coil, vr: CS, vm: 1}
  MultiCoilDefinitionSequence: {tag: "(0018,9045)", name: Multi-Coil Definition Sequence, vr: SQ, vm: 1}
  MultiCoilConfiguration: {tag: "(0018,9046)", name: Multi-Coil Configuration, vr: LO, vm: 1}
  MultiCoilElementName: {tag: "(0018,9047)", name: Multi-Coil Element Name, vr: SH, vm: 1}
  MultiCoilElementUsed: {tag: "(0018,9048)", name: Multi-Coil Element Used, vr: CS, vm: 1}
  MRTransmitCoilSequence: {tag: "(0018,9049)", name: MR Transmit Coil Sequence, vr: SQ, vm: 1}
  TransmitCoilManufacturerName: {tag: "(0018,9050)", name: Transmit Coil Manufacturer Name, vr: LO, vm: 1}
  TransmitCoilType: {tag: "(0018,9051)", name: Transmit Coil Type, vr: CS, vm: 1}
  SpectralWidth: {tag: "(0018,9052)", name: Spectral Width, vr: FD, vm: 1-2}
  ChemicalShiftReference: {tag: "(0018,9053)", name: Chemical Shift Reference, vr: FD, vm: 1-2}
  VolumeLocalizationTechnique: {tag: "(0018,9054)", name: Volume Localization Technique, vr: CS, vm: 1}
  MRAcquisitionFrequencyEncodingSteps: {tag: "(0018,9058)", name: MR Acquisition Frequency Encoding Steps, vr: US, vm: 1}
  Decoupling: {tag: "(0018,9059)", name: De-coupling, vr: CS, vm: 1}
  DecoupledNucleus: {tag: "(0018,9060)", name: De-coupled Nucleus, vr: CS, vm: 1-2}
  DecouplingFrequency: {tag: "(0018,9061)", name: De-coupling Frequency, vr: FD, vm: 1-2}
  DecouplingMethod: {tag: "(0018,9062)", name: De-coupling Method, vr: CS, vm: 1}
  DecouplingChemicalShiftReference: {tag: "(0018,9063)", name: De-coupling Chemical Shift Reference, vr: FD, vm: 1-2}
  KSpaceFiltering: {tag: "(0018,9064)", name: k-space Filtering, vr: CS, vm: 1}
  TimeDomainFiltering: {tag: "(0018,9065)", name: Time Domain Filtering, vr: CS, vm: 1-2}
  NumberOfZeroFills: {tag: "(0018,9066)", name: Number of Zero Fills, vr: US, vm: 1-2}
  BaselineCorrection: {tag: "(0018,9067)", name: Baseline Correction, vr: CS, vm: 1}
  ParallelReductionFactorInPlane: {tag: "(0018,9069)", name: Parallel Reduction Factor In-plane, vr: FD, vm: 1}
  CardiacRRIntervalSpecified: {tag: "(0018,9070)", name: Cardiac R-R Interval Specified, vr: FD, vm: 1}
  AcquisitionDuration: {tag: "(0018,9073)", name: Acquisition Duration, vr: FD, vm: 1}
  FrameAcquisitionDateTime: {tag: "(0018,9074)", name: Frame Acquisition DateTime, vr: DT, vm: 1}
  DiffusionDirectionality: {tag: "(0018,9075)", name: Diffusion Directionality, vr: CS, vm: 1}
  DiffusionGradientDirectionSequence: {tag: "(0018,9076)", name: Diffusion Gradient Direction Sequence, vr: SQ, vm: 1}
  ParallelAcquisition: {tag: "(0018,9077)", name: Parallel Acquisition, vr: CS, vm: 1}
  ParallelAcquisitionTechnique: {tag: "(0018,9078)", name: Parallel Acquisition Technique, vr: CS, vm: 1}
  InversionTimes: {tag: "(0018,9079)", name: Inversion Times, vr: FD, vm: 1-n}
  MetaboliteMapDescription: {tag: "(0018,9080)", name: Metabolite Map Description, vr: ST, vm: 1}
  PartialFourier: {tag: "(0018,9081)", name: Partial Fourier, vr: CS, vm: 1}
  EffectiveEchoTime: {tag: "(0018,9082)", name: Effective Echo Time, vr: FD, vm: 1}
  MetaboliteMapCodeSequence: {tag: "(0018,9083)", name: Metabolite Map Code Sequence, vr: SQ, vm: 1}
  ChemicalShiftSequence: {tag: "(0018,9084)", name: Chemical Shift Sequence, vr: SQ, vm: 1}
  CardiacSignalSource: {tag: "(0018,9085)", name: Cardiac Signal Source, vr: CS, vm: 1}
  DiffusionBValue: {tag: "(0018,9087)", name: Diffusion b-value, vr: FD, vm: 1}
  DiffusionGradientOrientation: {tag: "(0018,9089)", name: Diffusion Gradient Orientation, vr: FD, vm: 3}
  VelocityEncodingDirection: {tag: "(0018,9090)", name: Velocity Encoding Direction, vr: FD, vm: 3}
  VelocityEncodingMinimumValue: {tag: "(0018,9091)", name: Velocity Encoding Minimum Value, vr: FD, vm: 1}
  VelocityEncodingAcquisitionSequence: {tag: "(0018,9092)", name: Velocity Encoding Acquisition Sequence, vr: SQ, vm: 1}
  NumberOfKSpaceTrajectories: {tag: "(0018,9093)", name: Number of k-Space Trajectories, vr: US, vm: 1}
  CoverageOfKSpace: {tag: "(0018,9094)", name: Coverage of k-Space, vr: CS, vm: 1}
  SpectroscopyAcquisitionPhaseRows: {tag: "(0018,9095)", name: Spectroscopy Acquisition Phase Rows, vr: UL, vm: 1}
  ParallelReductionFactorInPlaneRetired: {tag: "(0018,9096)", name: Parallel Reduction Factor In-plane (Retired), vr: FD, vm: 1, retired: true}
  TransmitterFrequency: {tag: "(0018,9098)", name: Transmitter Frequency, vr: FD, vm: 1-2}
  ResonantNucleus: {tag: "(0018,9100)", name: Resonant Nucleus, vr: CS, vm: 1-2}
  FrequencyCorrection: {tag: "(0018,9101)", name: Frequency Correction, vr: CS, vm: 1}
  MRSpectroscopyFOVGeometrySequence: {tag: "(0018,9103)", name: MR Spectroscopy FOV/Geometry Sequence, vr: SQ, vm: 1}
  SlabThickness: {tag: "(0018,9104)", name: Slab Thickness, vr: FD, vm: 1}
  SlabOrientation: {tag: "(0018,9105)", name: Slab Orientation, vr: FD, vm: 3}
  MidSlabPosition: {tag: "(0018,9106)", name: Mid Slab Position, vr: FD, vm: 3}
  MRSpatialSaturationSequence: {tag: "(0018,9107)", name: MR Spatial Saturation Sequence, vr: SQ, vm: 1}
  MRTimingAndRelatedParametersSequence: {tag: "(0018,9112)", name: MR Timing and Related Parameters Sequence, vr: SQ, vm: 1}
  MREchoSequence: {tag: "(0018,9114)", name: MR Echo Sequence, vr: SQ, vm: 1}
  MRModifierSequence: {tag: "(0018,9115)", name: MR Modifier Sequence, vr: SQ, vm: 1}
  MRDiffusionSequence: {tag: "(0018,9117)", name: MR Diffusion Sequence, vr: SQ, vm: 1}
  CardiacSynchronizationSequence: {tag: "(0018,9118)", name: Cardiac Synchronization Sequence, vr: SQ, vm: 1}
  MRAveragesSequence: {tag: "(0018,9119)", name: MR Averages Sequence, vr: SQ, vm: 1}
  MRFOVGeometrySequence: {tag: "(0018,9125)", name: MR FOV/Geometry Sequence, vr: SQ, vm: 1}
  VolumeLocalizationSequence: {tag: "(0018,9126)", name: Volume Localization Sequence, vr: SQ, vm: 1}
  SpectroscopyAcquisitionDataColumns: {tag: "(0018,9127)", name: Spectroscopy Acquisition Data Columns, vr: UL, vm: 1}
  DiffusionAnisotropyType: {tag: "(0018,9147)", name: Diffusion Anisotropy Type, vr: CS, vm: 1}
  FrameReferenceDateTime: {tag: "(0018,9151)", name: Frame Reference DateTime, vr: DT, vm: 1}
  MRMetaboliteMapSequence: {tag: "(0018,9152)", name: MR Metabolite Map Sequence, vr: SQ, vm: 1}
  ParallelReductionFactorOutOfPlane: {tag: "(0018,9155)", name: Parallel Reduction Factor out-of-plane, vr: FD, vm: 1}
  SpectroscopyAcquisitionOutOfPlanePhaseSteps: {tag: "(0018,9159)", name: Spectroscopy Acquisition Out-of-plane Phase Steps, vr: UL, vm: 1}
  BulkMotionStatus: {tag: "(0018,9166)", name: Bulk Motion Status, vr: CS, vm: 1, retired: true}
  ParallelReductionFactorSecondInPlane: {tag: "(0018,9168)", name: Parallel Reduction Factor Second In-plane, vr: FD, vm: 1}
  CardiacBeatRejectionTechnique: {tag: "(0018,9169)", name: Cardiac Beat Rejection Technique, vr: CS, vm: 1}
  RespiratoryMotionCompensationTechnique: {tag: "(0018,9170)", name: Respiratory Motion Compensation Technique, vr: CS, vm: 1}
  RespiratorySignalSource: {tag: "(0018,9171)", name: Respiratory Signal Source, vr: CS, vm: 1}
  BulkMotionCompensationTechnique: {tag: "(0018,9172)", name: Bulk Motion Compensation Technique, vr: CS, vm: 1}
  BulkMotionSignalSource: {tag: "(0018,9173)", name: Bulk Motion Signal Source, vr: CS, vm: 1}
  ApplicableSafetyStandardAgency: {tag: "(0018,9174)", name: Applicable Safety Standard Agency, vr: CS, vm: 1}
  ApplicableSafetyStandardDescription: {tag: "(0018,9175)", name: Applicable Safety Standard Description, vr: LO, vm: 1}
  OperatingModeSequence: {tag: "(0018,9176)", name: Operating Mode Sequence, vr: SQ, vm: 1}
  OperatingModeType: {tag: "(0018,9177)", name: Operating Mode Type, vr: CS, vm: 1}
  OperatingMode: {tag: "(0018,9178)", name: Operating Mode, vr: CS, vm: 1}
  SpecificAbsorptionRateDefinition: {tag: "(0018,9179)", name: Specific Absorption Rate Definition, vr: CS, vm: 1}
  GradientOutputType: {tag: "(0018,9180)", name: Gradient Output Type, vr: CS, vm: 1}
  SpecificAbsorptionRateValue: {tag: "(0018,9181)", name: Specific Absorption Rate Value, vr: FD, vm: 1}
  GradientOutput: {tag: "(0018,9182)", name: Gradient Output, vr: FD, vm: 1}
  FlowCompensationDirection: {tag: "(0018,9183)", name: Flow Compensation Direction, vr: CS, vm: 1}
  TaggingDelay: {tag: "(0018,9184)", name: Tagging Delay, vr: FD, vm: 1}
  RespiratoryMotionCompensationTechniqueDescription: {tag: "(0018,9185)", name: Respiratory Motion Compensation Technique Description, vr: ST, vm: 1}
  RespiratorySignalSourceID: {tag: "(0018,9186)", name: Respiratory Signal Source ID, vr: SH, vm: 1}
  ChemicalShiftMinimumIntegrationLimitInHz: {tag: "(0018,9195)", name: Chemical Shift Minimum Integration Limit in Hz, vr: FD, vm: 1, retired: true}
  ChemicalShiftMaximumIntegrationLimitInHz: {tag: "(0018,9196)", name: Chemical Shift Maximum Integration Limit in Hz, vr: FD, vm: 1, retired: true}
  MRVelocityEncodingSequence: {tag: "(0018,9197)", name: MR Velocity Encoding Sequence, vr: SQ, vm: 1}
  FirstOrderPhaseCorrection: {tag: "(0018,9198)", name: First Order Phase Correction, vr: CS, vm: 1}
  WaterReferencedPhaseCorrection: {tag: "(0018,9199)", name: Water Referenced Phase Correction, vr: CS, vm: 1}
  MRSpectroscopyAcquisitionType: {tag: "(0018,9200)", name: MR Spectroscopy Acquisition Type, vr: CS, vm: 1}
  RespiratoryCyclePosition: {tag: "(0018,9214)", name: Respiratory Cycle Position, vr: CS, vm: 1}
  VelocityEncodingMaximumValue: {tag: "(0018,9217)", name: Velocity Encoding Maximum Value, vr: FD, vm: 1}
  TagSpacingSecondDimension: {tag: "(0018,9218)", name: Tag Spacing Second Dimension, vr: FD, vm: 1}
  TagAngleSecondAxis: {tag: "(0018,9219)", name: Tag Angle Second Axis, vr: SS, vm: 1}
  FrameAcquisitionDuration: {tag: "(0018,9220)", name: Frame Acquisition Duration, vr: FD, vm: 1}
  MRImageFrameTypeSequence: {tag: "(0018,9226)", name: MR Image Frame Type Sequence, vr: SQ, vm: 1}
  MRSpectroscopyFrameTypeSequence: {tag: "(0018,9227)", name: MR Spectroscopy Frame Type Sequence, vr: SQ, vm: 1}
  MRAcquisitionPhaseEncodingStepsInPlane: {tag: "(0018,9231)", name: MR Acquisition Phase Encoding Steps in-plane, vr: US, vm: 1}
  MRAcquisitionPhaseEncodingStepsOutOfPlane: {tag: "(0018,9232)", name: MR Acquisition Phase Encoding Steps out-of-plane, vr: US, vm: 1}
  SpectroscopyAcquisitionPhaseColumns: {tag: "(0018,9234)", name: Spectroscopy Acquisition Phase Columns, vr: UL, vm: 1}
  CardiacCyclePosition: {tag: "(0018,9236)", name: Cardiac Cycle Position, vr: CS, vm: 1}
  SpecificAbsorptionRateSequence: {tag: "(0018,9239)", name: Specific Absorption Rate Sequence, vr: SQ, vm: 1}
  RFEchoTrainLength: {tag: "(0018,9240)", name: RF Echo Train Length, vr: US, vm: 1}
  GradientEchoTrainLength: {tag: "(0018,9241)", name: Gradient Echo Train Length, vr: US, vm: 1}
  ArterialSpinLabelingContrast: {tag: "(0018,9250)", name: Arterial Spin Labeling Contrast, vr: CS, vm: 1}
  MRArterialSpinLabelingSequence: {tag: "(0018,9251)", name: MR Arterial Spin Labeling Sequence, vr: SQ, vm: 1}
  ASLTechniqueDescription: {tag: "(0018,9252)", name: ASL Technique Description, vr: LO, vm: 1}
  ASLSlabNumber: {tag: "(0018,9253)", name: ASL Slab Number, vr: US, vm: 1}
  ASLSlabThickness: {tag: "(0018,9254)", name: ASL Slab Thickness, vr: FD, vm: 1}
  ASLSlabOrientation: {tag: "(0018,9255)", name: ASL Slab Orientation, vr: FD, vm: 3}
  ASLMidSlabPosition: {tag: "(0018,9256)", name: ASL Mid Slab Position, vr: FD, vm: 3}
  ASLContext: {tag: "(0018,9257)", name: ASL Context, vr: CS, vm: 1}
  ASLPulseTrainDuration: {tag: "(0018,9258)", name: ASL Pulse Train Duration, vr: UL, vm: 1}
  ASLCrusherFlag: {tag: "(0018,9259)", name: ASL Crusher Flag, vr: CS, vm: 1}
  ASLCrusherFlowLimit: {tag: "(0018,925A)", name: ASL Crusher Flow Limit, vr: FD, vm: 1}
  ASLCrusherDescription: {tag: "(0018,925B)", name: ASL Crusher Description, vr: LO, vm: 1}
  ASLBolusCutoffFlag: {tag: "(0018,925C)", name: ASL Bolus Cut-off Flag, vr: CS, vm: 1}
  ASLBolusCutoffTimingSequence: {tag: "(0018,925D)", name: ASL Bolus Cut-off Timing Sequence, vr: SQ, vm: 1}
  ASLBolusCutoffTechnique: {tag: "(0018,925E)", name: ASL Bolus Cut-off Technique, vr: LO, vm: 1}
  ASLBolusCutoffDelayTime: {tag: "(0018,925F)", name: ASL Bolus Cut-off Delay Time, vr: UL, vm: 1}
  ASLSlabSequence: {tag: "(0018,9260)", name: ASL Slab Sequence, vr: SQ, vm: 1}
  ChemicalShiftMinimumIntegrationLimitInppm: {tag: "(0018,9295)", name: Chemical Shift Minimum Integration Limit in ppm, vr: FD, vm: 1}
  ChemicalShiftMaximumIntegrationLimitInppm: {tag: "(0018,9296)", name: Chemical Shift Maximum Integration Limit in ppm, vr: FD, vm: 1}
  WaterReferenceAcquisition: {tag: "(0018,9297)", name: Water Reference Acquisition, vr: CS, vm: 1}
  EchoPeakPosition: {tag: "(0018,9298)", name: Echo Peak Position, vr: IS, vm: 1}
  CTAcquisitionTypeSequence: {tag: "(0018,9301)", name: CT Acquisition Type Sequence, vr: SQ, vm: 1}
  AcquisitionType: {tag: "(0018,9302)", name: Acquisition Type, vr: CS, vm: 1}
  TubeAngle: {tag: "(0018,9303)", name: Tube Angle, vr: FD, vm: 1}
  CTAcquisitionDetailsSequence: {tag: "(0018,9304)", name: CT Acquisition Details Sequence, vr: SQ, vm: 1}
  RevolutionTime: {tag: "(0018,9305)", name: Revolution Time, vr: FD, vm: 1}
  SingleCollimationWidth: {tag: "(0018,9306)", name: Single Collimation Width, vr: FD, vm: 1}
  TotalCollimationWidth: {tag: "(0018,9307)", name: Total Collimation Width, vr: FD, vm: 1}
  CTTableDynamicsSequence: {tag: "(0018,9308)", name: CT Table Dynamics Sequence, vr: SQ, vm: 1}
  TableSpeed: {tag: "(0018,9309)", name: Table Speed, vr: FD, vm: 1}
  TableFeedPerRotation: {tag: "(0018,9310)", name: Table Feed per Rotation, vr: FD, vm: 1}
  SpiralPitchFactor: {tag: "(0018,9311)", name: Spiral Pitch Factor, vr: FD, vm: 1}
  CTGeometrySequence: {tag: "(0018,9312)", name: CT Geometry Sequence, vr: SQ, vm: 1}
  DataCollectionCenterPatient: {tag: "(0018,9313)", name: Data Collection Center (Patient), vr: FD, vm: 3}
  CTReconstructionSequence: {tag: "(0018,9314)", name: CT Reconstruction Sequence, vr: SQ, vm: 1}
  ReconstructionAlgorithm: {tag: "(0018,9315)", name: Reconstruction Algorithm, vr: CS, vm: 1}
  ConvolutionKernelGroup: {tag: "(0018,9316)", name: Convolution Kernel Group, vr: CS, vm: 1}
  ReconstructionFieldOfView: {tag: "(0018,9317)", name: Reconstruction Field of View, vr: FD, vm: 2}
  ReconstructionTargetCenterPatient: {tag: "(0018,9318)", name: Reconstruction Target Center (Patient), vr: FD, vm: 3}
  ReconstructionAngle: {tag: "(0018,9319)", name: Reconstruction Angle, vr: FD, vm: 1}
  ImageFilter: {tag: "(0018,9320)", name: Image Filter, vr: SH, vm: 1}
  CTExposureSequence: {tag: "(0018,9321)", name: CT Exposure Sequence, vr: SQ, vm: 1}
  ReconstructionPixelSpacing: {tag: "(0018,9322)", name: Reconstruction Pixel Spacing, vr: FD, vm: 2}
  ExposureModulationType: {tag: "(0018,9323)", name: Exposure Modulation Type, vr: CS, vm: 1-n}
  EstimatedDoseSaving: {tag: "(0018,9324)", name: Estimated Dose Saving, vr: FD, vm: 1, retired: true}
  CTXRayDetailsSequence: {tag: "(0018,9325)", name: CT X-Ray Details Sequence, vr: SQ, vm: 1}
  CTPositionSequence: {tag: "(0018,9326)", name: CT Position Sequence, vr: SQ, vm: 1}
  TablePosition: {tag: "(0018,9327)", name: Table Position, vr: FD, vm: 1}
  ExposureTimeInms: {tag: "(0018,9328)", name: Exposure Time in ms, vr: FD, vm: 1}
  CTImageFrameTypeSequence: {tag: "(0018,9329)", name: CT Image Frame Type Sequence, vr: SQ, vm: 1}
  XRayTubeCurrentInmA: {tag: "(0018,9330)", name: X-Ray Tube Current in mA, vr: FD, vm: 1}
  ExposureInmAs: {tag: "(0018,9332)", name: Exposure in mAs, vr: FD, vm: 1}
  ConstantVolumeFlag: {tag: "(0018,9333)", name: Constant Volume Flag, vr: CS, vm: 1}
  FluoroscopyFlag: {tag: "(0018,9334)", name: Fluoroscopy Flag, vr: CS, vm: 1}
  DistanceSourceToDataCollectionCenter: {tag: "(0018,9335)", name: Distance Source to Data Collection Center, vr: FD, vm: 1}
  ContrastBolusAgentNumber: {tag: "(0018,9337)", name: Contrast/Bolus Agent Number, vr: US, vm: 1}
  ContrastBolusIngredientCodeSequence: {tag: "(0018,9338)", name: Contrast/Bolus Ingredient Code Sequence, vr: SQ, vm: 1}
  ContrastAdministrationProfileSequence: {tag: "(0018,9340)", name: Contrast Administration Profile Sequence, vr: SQ, vm: 1}
  ContrastBolusUsageSequence: {tag: "(0018,9341)", name: Contrast/Bolus Usage Sequence, vr: SQ, vm: 1}
  ContrastBolusAgentAdministered: {tag: "(0018,9342)", name: Contrast/Bolus Agent Administered, vr: CS, vm: 1}
  ContrastBolusAgentDetected: {tag: "(0018,9343)", name: Contrast/Bolus Agent Detected, vr: CS, vm: 1}
  ContrastBolusAgentPhase: {tag: "(0018,9344)", name: Contrast/Bolus Agent Phase, vr: CS, vm: 1}
  CTDIvol: {tag: "(0018,9345)", name: CTDIvol, vr: FD, vm: 1}
  CTDIPhantomTypeCodeSequence: {tag: "(0018,9346)", name: CTDI Phantom Type Code Sequence, vr: SQ, vm: 1}
  CalciumScoringMassFactorPatient: {tag: "(0018,9351)", name: Calcium Scoring Mass Factor Patient, vr: FL, vm: 1}
  CalciumScoringMassFactorDevice: {tag: "(0018,9352)", name: Calcium Scoring Mass Factor Device, vr: FL, vm: 3}
  EnergyWeightingFactor: {tag: "(0018,9353)", name: Energy Weighting Factor, vr: FL, vm: 1}
  CTAdditionalXRaySourceSequence: {tag: "(0018,9360)", name: CT Additional X-Ray Source Sequence, vr: SQ, vm: 1}
  MultienergyCTAcquisition: {tag: "(0018,9361)", name: Multi-energy CT Acquisition, vr: CS, vm: 1}
  MultienergyCTAcquisitionSequence: {tag: "(0018,9362)", name: Multi-energy CT Acquisition Sequence, vr: SQ, vm: 1}
  MultienergyCTProcessingSequence: {tag: "(0018,9363)", name: Multi-energy CT Processing Sequence, vr: SQ, vm: 1}
  MultienergyCTCharacteristicsSequence: {tag: "(0018,9364)", name: Multi-energy CT Characteristics Sequence, vr: SQ, vm: 1}
  MultienergyCTXRaySourceSequence: {tag: "(0018,9365)", name: Multi-energy CT X-Ray Source Sequence, vr: SQ, vm: 1}
  XRaySourceIndex: {tag: "(0018,9366)", name: X-Ray Source Index, vr: US, vm: 1}
  XRaySourceID: {tag: "(0018,9367)", name: X-Ray Source ID, vr: UC, vm: 1}
  MultienergySourceTechnique: {tag: "(0018,9368)", name: Multi-energy Source Technique, vr: CS, vm: 1}
  SourceStartDateTime: {tag: "(0018,9369)", name: Source Start DateTime, vr: DT, vm: 1}
  SourceEndDateTime: {tag: "(0018,936A)", name: Source End DateTime, vr: DT, vm: 1}
  SwitchingPhaseNumber: {tag: "(0018,936B)", name: Switching Phase Number, vr: US, vm: 1}
  SwitchingPhaseNominalDuration: {tag: "(0018,936C)", name: Switching Phase Nominal Duration, vr: DS, vm: 1}
  SwitchingPhaseTransitionDuration: {tag: "(0018,936D)", name: Switching Phase Transition Duration, vr: DS, vm: 1}
  EffectiveBinEnergy: {tag: "(0018,936E)", name: Effective Bin Energy, vr: DS, vm: 1}
  MultienergyCTXRayDetectorSequence: {tag: "(0018,936F)", name: Multi-energy CT X-Ray Detector Sequence, vr: SQ, vm: 1}
  XRayDetectorIndex: {tag: "(0018,9370)", name: X-Ray Detector Index, vr: US, vm: 1}
  XRayDetectorID: {tag: "(0018,9371)", name: X-Ray Detector ID, vr: UC, vm: 1}
  MultienergyDetectorType: {tag: "(0018,9372)", name: Multi-energy Detector Type, vr: CS, vm: 1}
  XRayDetectorLabel: {tag: "(0018,9373)", name: X-Ray Detector Label, vr: ST, vm: 1}
  NominalMaxEnergy: {tag: "(0018,9374)", name: Nominal Max Energy, vr: DS, vm: 1}
  NominalMinEnergy: {tag: "(0018,9375)", name: Nominal Min Energy, vr: DS, vm: 1}
  ReferencedXRayDetectorIndex: {tag: "(0018,9376)", name: Referenced X-Ray Detector Index, vr: US, vm: 1-n}
  ReferencedXRaySourceIndex: {tag: "(0018,9377)", name: Referenced X-Ray Source Index, vr: US, vm: 1-n}
  ReferencedPathIndex: {tag: "(0018,9378)", name: Referenced Path Index, vr: US, vm: 1-n}
  MultienergyCTPathSequence: {tag: "(0018,9379)", name: Multi-energy CT Path Sequence, vr: SQ, vm: 1}
  MultienergyCTPathIndex: {tag: "(0018,937A)", name: Multi-energy CT Path Index, vr: US, vm: 1}
  MultienergyAcquisitionDescription: {tag: "(0018,937B)", name: Multi-energy Acquisition Description, vr: UT, vm: 1}
  MonoenergeticEnergyEquivalent: {tag: "(0018,937C)", name: Monoenergetic Energy Equivalent, vr: FD, vm: 1}
  MaterialCodeSequence: {tag: "(0018,937D)", name: Material Code Sequence, vr: SQ, vm: 1}
  DecompositionMethod: {tag: "(0018,937E)", name: Decomposition Method, vr: CS, vm: 1}
  DecompositionDescription: {tag: "(0018,937F)", name: Decomposition Description, vr: UT, vm: 1}
  DecompositionAlgorithmIdentificationSequence: {tag: "(0018,9380)", name: Decomposition Algorithm Identification Sequence, vr: SQ, vm: 1}
  DecompositionMaterialSequence: {tag: "(0018,9381)", name: Decomposition Material Sequence, vr: SQ, vm: 1}
  MaterialAttenuationSequence: {tag: "(0018,9382)", name: Material Attenuation Sequence, vr: SQ, vm: 1}
  PhotonEnergy: {tag: "(0018,9383)", name: Photon Energy, vr: DS, vm: 1}
  XRayMassAttenuationCoefficient: {tag: "(0018,9384)", name: X-Ray Mass Attenuation Coefficient, vr: DS, vm: 1}
  ProjectionPixelCalibrationSequence: {tag: "(0018,9401)", name: Projection Pixel Calibration Sequence, vr: SQ, vm: 1}
  DistanceSourceToIsocenter: {tag: "(0018,9402)", name: Distance Source to Isocenter, vr: FL, vm: 1}
  DistanceObjectToTableTop: {tag: "(0018,9403)", name: Distance Object to Table Top, vr: FL, vm: 1}
  ObjectPixelSpacingInCenterOfBeam: {tag: "(0018,9404)", name: Object Pixel Spacing in Center of Beam, vr: FL, vm: 2}
  PositionerPositionSequence: {tag: "(0018,9405)", name: Positioner Position Sequence, vr: SQ, vm: 1}
  TablePositionSequence: {tag: "(0018,9406)", name: Table Position Sequence, vr: SQ, vm: 1}
  CollimatorShapeSequence: {tag: "(0018,9407)", name: Collimator Shape Sequence, vr: SQ, vm: 1}
  PlanesInAcquisition: {tag: "(0018,9410)", name: Planes in Acquisition, vr: CS, vm: 1}
  XAXRFFrameCharacteristicsSequence: {tag: "(0018,9412)", name: XA/XRF Frame Characteristics Sequence, vr: SQ, vm: 1}
  FrameAcquisitionSequence: {tag: "(0018,9417)", name: Frame Acquisition Sequence, vr: SQ, vm: 1}
  XRayReceptorType: {tag: "(0018,9420)", name: X-Ray Receptor Type, vr: CS, vm: 1}
  AcquisitionProtocolName: {tag: "(0018,9423)", name: Acquisition Protocol Name, vr: LO, vm: 1}
  AcquisitionProtocolDescription: {tag: "(0018,9424)", name: Acquisition Protocol Description, vr: LT, vm: 1}
  ContrastBolusIngredientOpaque: {tag: "(0018,9425)", name: Contrast/Bolus Ingredient Opaque, vr: CS, vm: 1}
  DistanceReceptorPlaneToDetectorHousing: {tag: "(0018,9426)", name: Distance Receptor Plane to Detector Housing, vr: FL, vm: 1}
  IntensifierActiveShape: {tag: "(0018,9427)", name: Intensifier Active Shape, vr: CS, vm: 1}
  IntensifierActiveDimensions: {tag: "(0018,9428)", name: Intensifier Active Dimension(s), vr: FL, vm: 1-2}
  PhysicalDetectorSize: {tag: "(0018,9429)", name: Physical Detector Size, vr: FL, vm: 2}
  PositionOfIsocenterProjection: {tag: "(0018,9430)", name: Position of Isocenter Projection, vr: FL, vm: 2}
  FieldOfViewSequence: {tag: "(0018,9432)", name: Field of View Sequence, vr: SQ, vm: 1}
  FieldOfViewDescription: {tag: "(0018,9433)", name: Field of View Description, vr: LO, vm: 1}
  ExposureControlSensingRegionsSequence: {tag: "(0018,9434)", name: Exposure Control Sensing Regions Sequence, vr: SQ, vm: 1}
  ExposureControlSensingRegionShape: {tag: "(0018,9435)", name: Exposure Control Sensing Region Shape, vr: CS, vm: 1}
  ExposureControlSensingRegionLeftVerticalEdge: {tag: "(0018,9436)", name: Exposure Control Sensing Region Left Vertical Edge, vr: SS, vm: 1}
  ExposureControlSensingRegionRightVerticalEdge: {tag: "(0018,9437)", name: Exposure Control Sensing Region Right Vertical Edge, vr: SS, vm: 1}
  ExposureControlSensingRegionUpperHorizontalEdge: {tag: "(0018,9438)", name: Exposure Control Sensing Region Upper Horizontal Edge, vr: SS, vm: 1}
  ExposureControlSensingRegionLowerHorizontalEdge: {tag: "(0018,9439)", name: Exposure Control Sensing Region Lower Horizontal Edge, vr: SS, vm: 1}
  CenterOfCircularExposureControlSensingRegion: {tag: "(0018,9440)", name: Center of Circular Exposure Control Sensing Region, vr: SS, vm: 2}
  RadiusOfCircularExposureControlSensingRegion: {tag: "(0018,9441)", name: Radius of Circular Exposure Control Sensing Region, vr: US, vm: 1}
  VerticesOfThePolygonalExposureControlSensingRegion: {tag: "(0018,9442)", name: Vertices of the Polygonal Exposure Control Sensing Region, vr: SS, vm: 2-n}
  ColumnAngulationPatient: {tag: "(0018,9447)", name: Column Angulation (Patient), vr: FL, vm: 1}
  BeamAngle: {tag: "(0018,9449)", name: Beam Angle, vr: FL, vm: 1}
  FrameDetectorParametersSequence: {tag: "(0018,9451)", name: Frame Detector Parameters Sequence, vr: SQ, vm: 1}
  CalculatedAnatomyThickness: {tag: "(0018,9452)", name: Calculated Anatomy Thickness, vr: FL, vm: 1}
  CalibrationSequence: {tag: "(0018,9455)", name: Calibration Sequence, vr: SQ, vm: 1}
  ObjectThicknessSequence: {tag: "(0018,9456)", name: Object Thickness Sequence, vr: SQ, vm: 1}
  PlaneIdentification: {tag: "(0018,9457)", name: Plane Identification, vr: CS, vm: 1}
  FieldOfViewDimensionsInFloat: {tag: "(0018,9461)", name: Field of View Dimension(s) in Float, vr: FL, vm: 1-2}
  IsocenterReferenceSystemSequence: {tag: "(0018,9462)", name: Isocenter Reference System Sequence, vr: SQ, vm: 1}
  PositionerIsocenterPrimaryAngle: {tag: "(0018,9463)", name: Positioner Isocenter Primary Angle, vr: FL, vm: 1}
  PositionerIsocenterSecondaryAngle: {tag: "(0018,9464)", name: Positioner Isocenter Secondary Angle, vr: FL, vm: 1}
  PositionerIsocenterDetectorRotationAngle: {tag: "(0018,9465)", name: Positioner Isocenter Detector Rotation Angle, vr: FL, vm: 1}
  TableXPositionToIsocenter: {tag: "(0018,9466)", name: Table X Position to Isocenter, vr: FL, vm: 1}
  TableYPositionToIsocenter: {tag: "(0018,9467)", name: Table Y Position to Isocenter, vr: FL, vm: 1}
  TableZPositionToIsocenter: {tag: "(0018,9468)", name: Table Z Position to Isocenter, vr: FL, vm: 1}
  TableHorizontalRotationAngle: {tag: "(0018,9469)", name: Table Horizontal Rotation Angle, vr: FL, vm: 1}
  TableHeadTiltAngle: {tag: "(0018,9470)", name: Table Head Tilt Angle, vr: FL, vm: 1}
  TableCradleTiltAngle: {tag: "(0018,9471)", name: Table Cradle Tilt Angle, vr: FL, vm: 1}
  FrameDisplayShutterSequence: {tag: "(0018,9472)", name: Frame Display Shutter Sequence, vr: SQ, vm: 1}
  AcquiredImageAreaDoseProduct: {tag: "(0018,9473)", name: Acquired Image Area Dose Product, vr: FL, vm: 1}
  CArmPositionerTabletopRelationship: {tag: "(0018,9474)", name: C-arm Positioner Tabletop Relationship, vr: CS, vm: 1}
  XRayGeometrySequence: {tag: "(0018,9476)", name: X-Ray Geometry Sequence, vr: SQ, vm: 1}
  IrradiationEventIdentificationSequence: {tag: "(0018,9477)", name: Irradiation Event Identification Sequence, vr: SQ, vm: 1}
  XRay3DFrameTypeSequence: {tag: "(0018,9504)", name: X-Ray 3D Frame Type Sequence, vr: SQ, vm: 1}
  ContributingSourcesSequence: {tag: "(0018,9506)", name: Contributing Sources Sequence, vr: SQ, vm: 1}
  XRay3DAcquisitionSequence: {tag: "(0018,9507)", name: X-Ray 3D Acquisition Sequence, vr: SQ, vm: 1}
  PrimaryPositionerScanArc: {tag: "(0018,9508)", name: Primary Positioner Scan Arc, vr: FL, vm: 1}
  SecondaryPositionerScanArc: {tag: "(0018,9509)", name: Secondary Positioner Scan Arc, vr: FL, vm: 1}
  PrimaryPositionerScanStartAngle: {tag: "(0018,9510)", name: Primary Positioner Scan Start Angle, vr: FL, vm: 1}
  SecondaryPositionerScanStartAngle: {tag: "(0018,9511)", name: Secondary Positioner Scan Start Angle, vr: FL, vm: 1}
  PrimaryPositionerIncrement: {tag: "(0018,9514)", name: Primary Positioner Increment, vr: FL, vm: 1}
  SecondaryPositionerIncrement: {tag: "(0018,9515)", name: Secondary Positioner Increment, vr: FL, vm: 1}
  StartAcquisitionDateTime: {tag: "(0018,9516)", name: Start Acquisition DateTime, vr: DT, vm: 1}
  EndAcquisitionDateTime: {tag: "(0018,9517)", name: End Acquisition DateTime, vr: DT, vm: 1}
  PrimaryPositionerIncrementSign: {tag: "(0018,9518)", name: Primary Positioner Increment Sign, vr: SS, vm: 1}
  SecondaryPositionerIncrementSign: {tag: "(0018,9519)", name: Secondary Positioner Increment Sign, vr: SS, vm: 1}
  ApplicationName: {tag: "(0018,9524)", name: Application Name, vr: LO, vm: 1}
  ApplicationVersion: {tag: "(0018,9525)", name: Application Version, vr: LO, vm: 1}
  ApplicationManufacturer: {tag: "(0018,9526)", name: Application Manufacturer, vr: LO, vm: 1}
  AlgorithmType: {tag: "(0018,9527)", name: Algorithm Type, vr: CS, vm: 1}
  AlgorithmDescription: {tag: "(0018,9528)", name: Algorithm Description, vr: LO, vm: 1}
  XRay3DReconstructionSequence: {tag: "(0018,9530)", name: X-Ray 3D Reconstruction Sequence, vr: SQ, vm: 1}
  ReconstructionDescription: {tag: "(0018,9531)", name: Reconstruction Description, vr: LO, vm: 1}
  PerProjectionAcquisitionSequence: {tag: "(0018,9538)", name: Per Projection Acquisition Sequence, vr: SQ, vm: 1}
  DetectorPositionSequence: {tag: "(0018,9541)", name: Detector Position Sequence, vr: SQ, vm: 1}
  XRayAcquisitionDoseSequence: {tag: "(0018,9542)", name: X-Ray Acquisition Dose Sequence, vr: SQ, vm: 1}
  XRaySourceIsocenterPrimaryAngle: {tag: "(0018,9543)", name: X-Ray Source Isocenter Primary Angle, vr: FD, vm: 1}
  XRaySourceIsocenterSecondaryAngle: {tag: "(0018,9544)", name: X-Ray Source Isocenter Secondary Angle, vr: FD, vm: 1}
  BreastSupportIsocenterPrimaryAngle: {tag: "(0018,9545)", name: Breast Support Isocenter Primary Angle, vr: FD, vm: 1}
  BreastSupportIsocenterSecondaryAngle: {tag: "(0018,9546)", name: Breast Support Isocenter Secondary Angle, vr: FD, vm: 1}
  BreastSupportXPositionToIsocenter: {tag: "(0018,9547)", name: Breast Support X Position to Isocenter, vr: FD, vm: 1}
  BreastSupportYPositionToIsocenter: {tag: "(0018,9548)", name: Breast Support Y Position to Isocenter, vr: FD, vm: 1}
  BreastSupportZPositionToIsocenter: {tag: "(0018,9549)", name: Breast Support Z Position to Isocenter, vr: FD, vm: 1}
  DetectorIsocenterPrimaryAngle: {tag: "(0018,9550)", name: Detector Isocenter Primary Angle, vr: FD, vm: 1}
  DetectorIsocenterSecondaryAngle: {tag: "(0018,9551)", name: Detector Isocenter Secondary Angle, vr: FD, vm: 1}
  DetectorXPositionToIsocenter: {tag: "(0018,9552)", name: Detector X Position to Isocenter, vr: FD, vm: 1}
  DetectorYPositionToIsocenter: {tag: "(0018,9553)", name: Detector Y Position to Isocenter, vr: FD, vm: 1}
  DetectorZPositionToIsocenter: {tag: "(0018,9554)", name: Detector Z Position to Isocenter, vr: FD, vm: 1}
  XRayGridSequence: {tag: "(0018,9555)", name: X-Ray Grid Sequence, vr: SQ, vm: 1}
  XRayFilterSequence: {tag: "(0018,9556)", name: X-Ray Filter Sequence, vr: SQ, vm: 1}
  DetectorActiveAreaTLHCPosition: {tag: "(0018,9557)", name: Detector Active Area TLHC Position, vr: FD, vm: 3}
  DetectorActiveAreaOrientation: {tag: "(0018,9558)", name: Detector Active Area Orientation, vr: FD, vm: 6}
  PositionerPrimaryAngleDirection: {tag: "(0018,9559)", name: Positioner Primary Angle Direction, vr: CS, vm: 1}
  DiffusionBMatrixSequence: {tag: "(0018,9601)", name: Diffusion b-matrix Sequence, vr: SQ, vm: 1}
  DiffusionBValueXX: {tag: "(0018,9602)", name: Diffusion b-value XX, vr: FD, vm: 1}
  DiffusionBValueXY: {tag: "(0018,9603)", name: Diffusion b-value XY, vr: FD, vm: 1}
  DiffusionBValueXZ: {tag: "(0018,9604)", name: Diffusion b-value XZ, vr: FD, vm: 1}
  DiffusionBValueYY: {tag: "(0018,9605)", name: Diffusion b-value YY, vr: FD, vm: 1}
  DiffusionBValueYZ: {tag: "(0018,9606)", name: Diffusion b-value YZ, vr: FD, vm: 1}
  DiffusionBValueZZ: {tag: "(0018,9607)", name: Diffusion b-value ZZ, vr: FD, vm: 1}
  FunctionalMRSequence: {tag: "(0018,9621)", name: Functional MR Sequence, vr: SQ, vm: 1}
  FunctionalSettlingPhaseFramesPresent: {tag: "(0018,9622)", name: Functional Settling Phase Frames Present, vr: CS, vm: 1}
  FunctionalSyncPulse: {tag: "(0018,9623)", name: Functional Sync Pulse, vr: DT, vm: 1}
  SettlingPhaseFrame: {tag: "(0018,9624)", name: Settling Phase Frame, vr: CS, vm: 1}
  DecayCorrectionDateTime: {tag: "(0018,9701)", name: Decay Correction DateTime, vr: DT, vm: 1}
  StartDensityThreshold: {tag: "(0018,9715)", name: Start Density Threshold, vr: FD, vm: 1}
  StartRelativeDensityDifferenceThreshold: {tag: "(0018,9716)", name: Start Relative Density Difference Threshold, vr: FD, vm: 1}
  StartCardiacTriggerCountThreshold: {tag: "(0018,9717)", name: Start Cardiac Trigger Count Threshold, vr: FD, vm: 1}
  StartRespiratoryTriggerCountThreshold: {tag: "(0018,9718)", name: Start Respiratory Trigger Count Threshold, vr: FD, vm: 1}
  TerminationCountsThreshold: {tag: "(0018,9719)", name: Termination Counts Threshold, vr: FD, vm: 1}
  TerminationDensityThreshold: {tag: "(0018,9720)", name: Termination Density Threshold, vr: FD, vm: 1}
  TerminationRelativeDensityThreshold: {tag: "(0018,9721)", name: Termination Relative Density Threshold, vr: FD, vm: 1}
  TerminationTimeThreshold: {tag: "(0018,9722)", name: Termination Time Threshold, vr: FD, vm: 1}
  TerminationCardiacTriggerCountThreshold: {tag: "(0018,9723)", name: Termination Cardiac Trigger Count Threshold, vr: FD, vm: 1}
  TerminationRespiratoryTriggerCountThreshold: {tag: "(0018,9724)", name: Termination Respiratory Trigger Count Threshold, vr: FD, vm: 1}
  DetectorGeometry: {tag: "(0018,9725)", name: Detector Geometry, vr: CS, vm: 1}
  TransverseDetectorSeparation: {tag: "(0018,9726)", name: Transverse Detector Separation, vr: FD, vm: 1}
  AxialDetectorDimension: {tag: "(0018,9727)", name: Axial Detector Dimension, vr: FD, vm: 1}
  RadiopharmaceuticalAgentNumber: {tag: "(0018,9729)", name: Radiopharmaceutical Agent Number, vr: US, vm: 1}
  PETFrameAcquisitionSequence: {tag: "(0018,9732)", name: PET Frame Acquisition Sequence, vr: SQ, vm: 1}
  PETDetectorMotionDetailsSequence: {tag: "(0018,9733)", name: PET Detector Motion Details Sequence, vr: SQ, vm: 1}
  PETTableDynamicsSequence: {tag: "(0018,9734)", name: PET Table Dynamics Sequence, vr: SQ, vm: 1}
  PETPositionSequence: {tag: "(0018,9735)", name: PET Position Sequence, vr: SQ, vm: 1}
  PETFrameCorrectionFactorsSequence: {tag: "(0018,9736)", name: PET Frame Correction Factors Sequence, vr: SQ, vm: 1}
  RadiopharmaceuticalUsageSequence: {tag: "(0018,9737)", name: Radiopharmaceutical Usage Sequence, vr: SQ, vm: 1}
  AttenuationCorrectionSource: {tag: "(0018,9738)", name: Attenuation Correction Source, vr: CS, vm: 1}
  NumberOfIterations: {tag: "(0018,9739)", name: Number of Iterations, vr: US, vm: 1}
  NumberOfSubsets: {tag: "(0018,9740)", name: Number of Subsets, vr: US, vm: 1}
  PETReconstructionSequence: {tag: "(0018,9749)", name: PET Reconstruction Sequence, vr: SQ, vm: 1}
  PETFrameTypeSequence: {tag: "(0018,9751)", name: PET Frame Type Sequence, vr: SQ, vm: 1}
  TimeOfFlightInformationUsed: {tag: "(0018,9755)", name: Time of Flight Information Used, vr: CS, vm: 1}
  ReconstructionType: {tag: "(0018,9756)", name: Reconstruction Type, vr: CS, vm: 1}
  DecayCorrected: {tag: "(0018,9758)", name: Decay Corrected, vr: CS, vm: 1}
  AttenuationCorrected: {tag: "(0018,9759)", name: Attenuation Corrected, vr: CS, vm: 1}
  ScatterCorrected: {tag: "(0018,9760)", name: Scatter Corrected, vr: CS, vm: 1}
  DeadTimeCorrected: {tag: "(0018,9761)", name: Dead Time Corrected, vr: CS, vm: 1}
  GantryMotionCorrected: {tag: "(0018,9762)", name: Gantry Motion Corrected, vr: CS, vm: 1}
  PatientMotionCorrected: {tag: "(0018,9763)", name: Patient Motion Corrected, vr: CS, vm: 1}
  CountLossNormalizationCorrected: {tag: "(0018,9764)", name: Count Loss Normalization Corrected, vr: CS, vm: 1}
  RandomsCorrected: {tag: "(0018,9765)", name: Randoms Corrected, vr: CS, vm: 1}
  NonUniformRadialSamplingCorrected: {tag: "(0018,9766)", name: Non-uniform Radial Sampling Corrected, vr: CS, vm: 1}
  SensitivityCalibrated: {tag: "(0018,9767)", name: Sensitivity Calibrated, vr: CS, vm: 1}
  DetectorNormalizationCorrection: {tag: "(0018,9768)", name: Detector Normalization Correction, vr: CS, vm: 1}
  IterativeReconstructionMethod: {tag: "(0018,9769)", name: Iterative Reconstruction Method, vr: CS, vm: 1}
  AttenuationCorrectionTemporalRelationship: {tag: "(0018,9770)", name: Attenuation Correction Temporal Relationship, vr: CS, vm: 1}
  PatientPhysiologicalStateSequence: {tag: "(0018,9771)", name: Patient Physiological State Sequence, vr: SQ, vm: 1}
  PatientPhysiologicalStateCodeSequence: {tag: "(0018,9772)", name: Patient Physiological State Code Sequence, vr: SQ, vm: 1}
  DepthsOfFocus: {tag: "(0018,9801)", name: Depth(s) of Focus, vr: FD, vm: 1-n}
  ExcludedIntervalsSequence: {tag: "(0018,9803)", name: Excluded Intervals Sequence, vr: SQ, vm: 1}
  ExclusionStartDateTime: {tag: "(0018,9804)", name: Exclusion Start DateTime, vr: DT, vm: 1}
  ExclusionDuration: {tag: "(0018,9805)", name: Exclusion Duration, vr: FD, vm: 1}
  USImageDescriptionSequence: {tag: "(0018,9806)", name: US Image Description Sequence, vr: SQ, vm: 1}
  ImageDataTypeSequence: {tag: "(0018,9807)", name: Image Data Type Sequence, vr: SQ, vm: 1}
  DataType: {tag: "(0018,9808)", name: Data Type, vr: CS, vm: 1}
  TransducerScanPatternCodeSequence: {tag: "(0018,9809)", name: Transducer Scan Pattern Code Sequence, vr: SQ, vm: 1}
  AliasedDataType: {tag: "(0018,980B)", name: Aliased Data Type, vr: CS, vm: 1}
  PositionMeasuringDeviceUsed: {tag: "(0018,980C)", name: Position Measuring Device Used, vr: CS, vm: 1}
  TransducerGeometryCodeSequence: {tag: "(0018,980D)", name: Transducer Geometry Code Sequence, vr: SQ, vm: 1}
  TransducerBeamSteeringCodeSequence: {tag: "(0018,980E)", name: Transducer Beam Steering Code Sequence, vr: SQ, vm: 1}
  TransducerApplicationCodeSequence: {tag: "(0018,980F)", name: Transducer Application Code Sequence, vr: SQ, vm: 1}
  ZeroVelocityPixelValue: {tag: "(0018,9810)", name: Zero Velocity Pixel Value, vr: US or SS, vm: 1}
  PhotoacousticExcitationCharacteristicsSequence: {tag: "(0018,9821)", name: Photoacoustic Excitation Characteristics Sequence, vr: SQ, vm: 1}
  ExcitationSpectralWidth: {tag: "(0018,9822)", name: Excitation Spectral Width, vr: FD, vm: 1}
  ExcitationEnergy: {tag: "(0018,9823)", name: Excitation Energy, vr: FD, vm: 1}
  ExcitationPulseDuration: {tag: "(0018,9824)", name: Excitation Pulse Duration, vr: FD, vm: 1}
  ExcitationWavelengthSequence: {tag: "(0018,9825)", name: Excitation Wavelength Sequence, vr: SQ, vm: 1}
  ExcitationWavelength: {tag: "(0018,9826)", name: Excitation Wavelength, vr: FD, vm: 1}
  IlluminationTranslationFlag: {tag: "(0018,9828)", name: Illumination Translation Flag, vr: CS, vm: 1}
  AcousticCouplingMediumFlag: {tag: "(0018,9829)", name: Acoustic Coupling Medium Flag, vr: CS, vm: 1}
  AcousticCouplingMediumCodeSequence: {tag: "(0018,982A)", name: Acoustic Coupling Medium Code Sequence, vr: SQ, vm: 1}
  AcousticCouplingMediumTemperature: {tag: "(0018,982B)", name: Acoustic Coupling Medium Temperature, vr: FD, vm: 1}
  TransducerResponseSequence: {tag: "(0018,982C)", name: Transducer Response Sequence, vr: SQ, vm: 1}
  CenterFrequency: {tag: "(0018,982D)", name: Center Frequency, vr: FD, vm: 1}
  FractionalBandwidth: {tag: "(0018,982E)", name: Fractional Bandwidth, vr: FD, vm: 1}
  LowerCutoffFrequency: {tag: "(0018,982F)", name: Lower Cutoff Frequency, vr: FD, vm: 1}
  UpperCutoffFrequency: {tag: "(0018,9830)", name: Upper Cutoff Frequency, vr: FD, vm: 1}
  TransducerTechnologySequence: {tag: "(0018,9831)", name: Transducer Technology Sequence, vr: SQ, vm: 1}
  SoundSpeedCorrectionMechanismCodeSequence: {tag: "(0018,9832)", name: Sound Speed Correction Mechanism Code Sequence, vr: SQ, vm: 1}
  ObjectSoundSpeed: {tag: "(0018,9833)", name: Object Sound Speed, vr: FD, vm: 1}
  AcousticCouplingMediumSoundSpeed: {tag: "(0018,9834)", name: Acoustic Coupling Medium Sound Speed, vr: FD, vm: 1}
  PhotoacousticImageFrameTypeSequence: {tag: "(0018,9835)", name: Photoacoustic Image Frame Type Sequence, vr: SQ, vm: 1}
  ImageDataTypeCodeSequence: {tag: "(0018,9836)", name: Image Data Type Code Sequence, vr: SQ, vm: 1}
  ReferenceLocationLabel: {tag: "(0018,9900)", name: Reference Location Label, vr: LO, vm: 1}
  ReferenceLocationDescription: {tag: "(0018,9901)", name: Reference Location Description, vr: UT, vm: 1}
  ReferenceBasisCodeSequence: {tag: "(0018,9902)", name: Reference Basis Code Sequence, vr: SQ, vm: 1}
  ReferenceGeometryCodeSequence: {tag: "(0018,9903)", name: Reference Geometry Code Sequence, vr: SQ, vm: 1}
  OffsetDistance: {tag: "(0018,9904)", name: Offset Distance, vr: DS, vm: 1}
  OffsetDirection: {tag: "(0018,9905)", name: Offset Direction, vr: CS, vm: 1}
  PotentialScheduledProtocolCodeSequence: {tag: "(0018,9906)", name: Potential Scheduled Protocol Code Sequence, vr: SQ, vm: 1}
  PotentialRequestedProcedureCodeSequence: {tag: "(0018,9907)", name: Potential Requested Procedure Code Sequence, vr: SQ, vm: 1}
  PotentialReasonsForProcedure: {tag: "(0018,9908)", name: Potential Reasons for Procedure, vr: UC, vm: 1-n}
  PotentialReasonsForProcedureCodeSequence: {tag: "(0018,9909)", name: Potential Reasons for Procedure Code Sequence, vr: SQ, vm: 1}
  PotentialDiagnosticTasks: {tag: "(0018,990A)", name: Potential Diagnostic Tasks, vr: UC, vm: 1-n}
  ContraindicationsCodeSequence: {tag: "(0018,990B)", name: Contraindications Code Sequence, vr: SQ, vm: 1}
  ReferencedDefinedProtocolSequence: {tag: "(0018,990C)", name: Referenced Defined Protocol Sequence, vr: SQ, vm: 1}
  ReferencedPerformedProtocolSequence: {tag: "(0018,990D)", name: Referenced Performed Protocol Sequence, vr: SQ, vm: 1}
  PredecessorProtocolSequence: {tag: "(0018,990E)", name: Predecessor Protocol Sequence, vr: SQ, vm: 1}
  ProtocolPlanningInformation: {tag: "(0018,990F)", name: Protocol Planning Information, vr: UT, vm: 1}
  ProtocolDesignRationale: {tag: "(0018,9910)", name: Protocol Design Rationale, vr: UT, vm: 1}
  PatientSpecificationSequence: {tag: "(0018,9911)", name: Patient Specification Sequence, vr: SQ, vm: 1}
  ModelSpecificationSequence: {tag: "(0018,9912)", name: Model Specification Sequence, vr: SQ, vm: 1}
  ParametersSpecificationSequence: {tag: "(0018,9913)", name: Parameters Specification Sequence, vr: SQ, vm: 1}
  InstructionSequence: {tag: "(0018,9914)", name: Instruction Sequence, vr: SQ, vm: 1}
  InstructionIndex: {tag: "(0018,9915)", name: Instruction Index, vr: US, vm: 1}
  InstructionText: {tag: "(0018,9916)", name: Instruction Text, vr: LO, vm: 1}
  InstructionDescription: {tag: "(0018,9917)", name: Instruction Description, vr: UT, vm: 1}
  InstructionPerformedFlag: {tag: "(0018,9918)", name: Instruction Performed Flag, vr: CS, vm: 1}
  InstructionPerformedDateTime: {tag: "(0018,9919)", name: Instruction Performed DateTime, vr: DT, vm: 1}
  InstructionPerformanceComment: {tag: "(0018,991A)", name: Instruction Performance Comment, vr: UT, vm: 1}
  PatientPositioningInstructionSequence: {tag: "(0018,991B)", name: Patient Positioning Instruction Sequence, vr: SQ, vm: 1}
  PositioningMethodCodeSequence: {tag: "(0018,991C)", name: Positioning Method Code Sequence, vr: SQ, vm: 1}
  PositioningLandmarkSequence: {tag: "(0018,991D)", name: Positioning Landmark Sequence, vr: SQ, vm: 1}
  TargetFrameOfReferenceUID: {tag: "(0018,991E)", name: Target Frame of Reference UID, vr: UI, vm: 1}
  AcquisitionProtocolElementSpecificationSequence: {tag: "(0018,991F)", name: Acquisition Protocol Element Specification Sequence, vr: SQ, vm: 1}
  AcquisitionProtocolElementSequence: {tag: "(0018,9920)", name: Acquisition Protocol Element Sequence, vr: SQ, vm: 1}
  ProtocolElementNumber: {tag: "(0018,9921)", name: Protocol Element Number, vr: US, vm: 1}
  ProtocolElementName: {tag: "(0018,9922)", name: Protocol Element Name, vr: LO, vm: 1}
  ProtocolElementCharacteristicsSummary: {tag: "(0018,9923)", name: Protocol Element Characteristics Summary, vr: UT, vm: 1}
  ProtocolElementPurpose: {tag: "(0018,9924)", name: Protocol Element Purpose, vr: UT, vm: 1}
  AcquisitionMotion: {tag: "(0018,9930)", name: Acquisition Motion, vr: CS, vm: 1}
  AcquisitionStartLocationSequence: {tag: "(0018,9931)", name: Acquisition Start Location Sequence, vr: SQ, vm: 1}
  AcquisitionEndLocationSequence: {tag: "(0018,9932)", name: Acquisition End Location Sequence, vr: SQ, vm: 1}
  ReconstructionProtocolElementSpecificationSequence: {tag: "(0018,9933)", name: Reconstruction Protocol Element Specification Sequence, vr: SQ, vm: 1}
  ReconstructionProtocolElementSequence: {tag: "(0018,9934)", name: Reconstruction Protocol Element Sequence, vr: SQ, vm: 1}
  StorageProtocolElementSpecificationSequence: {tag: "(0018,9935)", name: Storage Protocol Element Specification Sequence, vr: SQ, vm: 1}
  StorageProtocolElementSequence: {tag: "(0018,9936)", name: Storage Protocol Element Sequence, vr: SQ, vm: 1}
  RequestedSeriesDescription: {tag: "(0018,9937)", name: Requested Series Description, vr: LO, vm: 1}
  SourceAcquisitionProtocolElementNumber: {tag: "(0018,9938)", name: Source Acquisition Protocol Element Number, vr: US, vm: 1-n}
  SourceAcquisitionBeamNumber: {tag: "(0018,9939)", name: Source Acquisition Beam Number, vr: US, vm: 1-n}
  SourceReconstructionProtocolElementNumber: {tag: "(0018,993A)", name: Source Reconstruction Protocol Element Number, vr: US, vm: 1-n}
  ReconstructionStartLocationSequence: {tag: "(0018,993B)", name: Reconstruction Start Location Sequence, vr: SQ, vm: 1}
  ReconstructionEndLocationSequence: {tag: "(0018,993C)", name: Reconstruction End Location Sequence, vr: SQ, vm: 1}
  ReconstructionAlgorithmSequence: {tag: "(0018,993D)", name: Reconstruction Algorithm Sequence, vr: SQ, vm: 1}
  ReconstructionTargetCenterLocationSequence: {tag: "(0018,993E)", name: Reconstruction Target Center Location Sequence, vr: SQ, vm: 1}
  ImageFilterDescription: {tag: "(0018,9941)", name: Image Filter Description, vr: UT, vm: 1}
  CTDIvolNotificationTrigger: {tag: "(0018,9942)", name: CTDIvol Notification Trigger, vr: FD, vm: 1}
  DLPNotificationTrigger: {tag: "(0018,9943)", name: DLP Notification Trigger, vr: FD, vm: 1}
  AutoKVPSelectionType: {tag: "(0018,9944)", name: Auto KVP Selection Type, vr: CS, vm: 1}
  AutoKVPUpperBound: {tag: "(0018,9945)", name: Auto KVP Upper Bound, vr: FD, vm: 1}
  AutoKVPLowerBound: {tag: "(0018,9946)", name: Auto KVP Lower Bound, vr: FD, vm: 1}
  ProtocolDefinedPatientPosition: {tag: "(0018,9947)", name: Protocol Defined Patient Position, vr: CS, vm: 1}
  ContributingEquipmentSequence: {tag: "(0018,A001)", name: Contributing Equipment Sequence, vr: SQ, vm: 1}
  ContributionDateTime: {tag: "(0018,A002)", name: Contribution DateTime, vr: DT, vm: 1}
  ContributionDescription: {tag: "(0018,A003)", name: Contribution Description, vr: ST, vm: 1}
  StudyInstanceUID: {tag: "(0020,000D)", name: Study Instance UID, vr: UI, vm: 1}
  SeriesInstanceUID: {tag: "(0020,000E)", name: Series Instance UID, vr: UI, vm: 1}
  StudyID: {tag: "(0020,0010)", name: Study ID, vr: SH, vm: 1}
  SeriesNumber: {tag: "(0020,0011)", name: Series Number, vr: IS, vm: 1}
  AcquisitionNumber: {tag: "(0020,0012)", name: Acquisition Number, vr: IS, vm: 1}
  InstanceNumber: {tag: "(0020,0013)", name: Instance Number, vr: IS, vm: 1}
  IsotopeNumber: {tag: "(0020,0014)", name: Isotope Number, vr: IS, vm: 1, retired: true}
  PhaseNumber: {tag: "(0020,0015)", name: Phase Number, vr: IS, vm: 1, retired: true}
  IntervalNumber: {tag: "(0020,0016)", name: Interval Number, vr: IS, vm: 1, retired: true}
  TimeSlotNumber: {tag: "(0020,0017)", name: Time Slot Number, vr: IS, vm: 1, retired: true}
  AngleNumber: {tag: "(0020,0018)", name: Angle Number, vr: IS, vm: 1, retired: true}
  ItemNumber: {tag: "(0020,0019)", name: Item Number, vr: IS, vm: 1}
  PatientOrientation: {tag: "(0020,0020)", name: Patient Orientation, vr: CS, vm: 2}
  OverlayNumber: {tag: "(0020,0022)", name: Overlay Number, vr: IS, vm: 1, retired: true}
  CurveNumber: {tag: "(0020,0024)", name: Curve Number, vr: IS, vm: 1, retired: true}
  LUTNumber: {tag: "(0020,0026)", name: LUT Number, vr: IS, vm: 1, retired: true}
  PyramidLabel: {tag: "(0020,0027)", name: Pyramid Label, vr: LO, vm: 1}
  ImagePosition: {tag: "(0020,0030)", name: Image Position, vr: DS, vm: 3, retired: true}
  ImagePositionPatient: {tag: "(0020,0032)", name: Image Position (Patient), vr: DS, vm: 3}
  ImageOrientation: {tag: "(0020,0035)", name: Image Orientation, vr: DS, vm: 6, retired: true}
  ImageOrientationPatient: {tag: "(0020,0037)", name: Image Orientation (Patient), vr: DS, vm: 6}
  Location: {tag: "(0020,0050)", name: Location, vr: DS, vm: 1, retired: true}
  FrameOfReferenceUID: {tag: "(0020,0052)", name: Frame of Reference UID, vr: UI, vm: 1}
  Laterality: {tag: "(0020,0060)", name: Laterality, vr: CS, vm: 1}
  ImageLaterality: {tag: "(0020,0062)", name: Image Laterality, vr: CS, vm: 1}
  ImageGeometryType: {tag: "(0020,0070)", name: Image Geometry Type, vr: LO, vm: 1, retired: true}
  MaskingImage: {tag: "(0020,0080)", name: Masking Image, vr: CS, vm: 1-n, retired: true}
  ReportNumber: {tag: "(0020,00AA)", name: Report Number, vr: IS, vm: 1, retired: true}
  TemporalPositionIdentifier: {tag: "(0020,0100)", name: Temporal Position Identifier, vr: IS, vm: 1}
  NumberOfTemporalPositions: {tag: "(0020,0105)", name: Number of Temporal Positions, vr: IS, vm: 1}
  TemporalResolution: {tag: "(0020,0110)", name: Temporal Resolution, vr: DS, vm: 1}
  SynchronizationFrameOfReferenceUID: {tag: "(0020,0200)", name: Synchronization Frame of Reference UID, vr: UI, vm: 1}
  SOPInstanceUIDOfConcatenationSource: {tag: "(0020,0242)", name: SOP Instance UID of Concatenation Source, vr: UI, vm: 1}
  SeriesInStudy: {tag: "(0020,1000)", name: Series in Study, vr: IS, vm: 1, retired: true}
  AcquisitionsInSeries: {tag: "(0020,1001)", name: Acquisitions in Series, vr: IS, vm: 1, retired: true}
  ImagesInAcquisition: {tag: "(0020,1002)", name: Images in Acquisition, vr: IS, vm: 1}
  ImagesInSeries: {tag: "(0020,1003)", name: Images in Series, vr: IS, vm: 1, retired: true}
  AcquisitionsInStudy: {tag: "(0020,1004)", name: Acquisitions in Study, vr: IS, vm: 1, retired: true}
  ImagesInStudy: {tag: "(0020,1005)", name: Images in Study, vr: IS, vm: 1, retired: true}
  Reference: {tag: "(0020,1020)", name: Reference, vr: LO, vm: 1-n, retired: true}
  TargetPositionReferenceIndicator: {tag: "(0020,103F)", name: Target Position Reference Indicator, vr: LO, vm: 1}
  PositionReferenceIndicator: {tag: "(0020,1040)", name: Position Reference Indicator, vr: LO, vm: 1}
  SliceLocation: {tag: "(0020,1041)", name: Slice Location, vr: DS, vm: 1}
  OtherStudyNumbers: {tag: "(0020,1070)", name: Other Study Numbers, vr: IS, vm: 1-n, retired: true}
  NumberOfPatientRelatedStudies: {tag: "(0020,1200)", name: Number of Patient Related Studies, vr: IS, vm: 1}
  NumberOfPatientRelatedSeries: {tag: "(0020,1202)", name: Number of Patient Related Series, vr: IS, vm: 1}
  NumberOfPatientRelatedInstances: {tag: "(0020,1204)", name: Number of Patient Related Instances, vr: IS, vm: 1}
  NumberOfStudyRelatedSeries: {tag: "(0020,1206)", name: Number of Study Related Series, vr: IS, vm: 1}
  NumberOfStudyRelatedInstances: {tag: "(0020,1208)", name: Number of Study Related Instances, vr: IS, vm: 1}
  NumberOfSeriesRelatedInstances: {tag: "(0020,1209)", name: Number of Series Related Instances, vr: IS, vm: 1}
  SourceImageIDs: {tag: "(0020,31xx)", name: Source Image IDs, vr: CS, vm: 1-n, retired: true}
  ModifyingDeviceID: {tag: "(0020,3401)", name: Modifying Device ID, vr: CS, vm: 1, retired: true}
  ModifiedImageID: {tag: "(0020,3402)", name: Modified Image ID, vr: CS, vm: 1, retired: true}
  ModifiedImageDate: {tag: "(0020,3403)", name: Modified Image Date, vr: DA, vm: 1, retired: true}
  ModifyingDeviceManufacturer: {tag: "(0020,3404)", name: Modifying Device Manufacturer, vr: LO, vm: 1, retired: true}
  ModifiedImageTime: {tag: "(0020,3405)", name: Modified Image Time, vr: TM, vm: 1, retired: true}
  ModifiedImageDescription: {tag: "(0020,3406)", name: Modified Image Description, vr: LO, vm: 1, retired: true}
  ImageComments: {tag: "(0020,4000)", name: Image Comments, vr: LT, vm: 1}
  OriginalImageIdentification: {tag: "(0020,5000)", name: Original Image Identification, vr: AT, vm: 1-n, retired: true}
  OriginalImageIdentificationNomenclature: {tag: "(0020,5002)", name: Original Image Identification Nomenclature, vr: LO, vm: 1-n, retired: true}
  StackID: {tag: "(0020,9056)", name: Stack ID, vr: SH, vm: 1}
  InStackPositionNumber: {tag: "(0020,9057)", name: In-Stack Position Number, vr: UL, vm: 1}
  FrameAnatomySequence: {tag: "(0020,9071)", name: Frame Anatomy Sequence, vr: SQ, vm: 1}
  FrameLaterality: {tag: "(0020,9072)", name: Frame Laterality, vr: CS, vm: 1}
  FrameContentSequence: {tag: "(0020,9111)", name: Frame Content Sequence, vr: SQ, vm: 1}
  PlanePositionSequence: {tag: "(0020,9113)", name: Plane Position Sequence, vr: SQ, vm: 1}
  PlaneOrientationSequence: {tag: "(0020,9116)", name: Plane Orientation Sequence, vr: SQ, vm: 1}
  TemporalPositionIndex: {tag: "(0020,9128)", name: Temporal Position Index, vr: UL, vm: 1}
  NominalCardiacTriggerDelayTime: {tag: "(0020,9153)", name: Nominal Cardiac Trigger Delay Time, vr: FD, vm: 1}
  NominalCardiacTriggerTimePriorToRPeak: {tag: "(0020,9154)", name: Nominal Cardiac Trigger Time Prior To R-Peak, vr: FL, vm: 1}
  ActualCardiacTriggerTimePriorToRPeak: {tag: "(0020,9155)", name: Actual Cardiac Trigger Time Prior To R-Peak, vr: FL, vm: 1}
  FrameAcquisitionNumber: {tag: "(0020,9156)", name: Frame Acquisition Number, vr: US, vm: 1}
  DimensionIndexValues: {tag: "(0020,9157)", name: Dimension Index Values, vr: UL, vm: 1-n}
  FrameComments: {tag: "(0020,9158)", name: Frame Comments, vr: LT, vm: 1}
  ConcatenationUID: {tag: "(0020,9161)", name: Concatenation UID, vr: UI, vm: 1}
  InConcatenationNumber: {tag: "(0020,9162)", name: In-concatenation Number, vr: US, vm: 1}
  InConcatenationTotalNumber: {tag: "(0020,9163)", name: In-concatenation Total Number, vr: US, vm: 1}
  DimensionOrganizationUID: {tag: "(0020,9164)", name: Dimension Organization UID, vr: UI, vm: 1}
  DimensionIndexPointer: {tag: "(0020,9165)", name: Dimension Index Pointer, vr: AT, vm: 1}
  FunctionalGroupPointer: {tag: "(0020,9167)", name: Functional Group Pointer, vr: AT, vm: 1}
  UnassignedSharedConvertedAttributesSequence: {tag: "(0020,9170)", name: Unassigned Shared Converted Attributes Sequence, vr: SQ, vm: 1}
  UnassignedPerFrameConvertedAttributesSequence: {tag: "(0020,9171)", name: Unassigned Per-Frame Converted Attributes Sequence, vr: SQ, vm: 1}
  ConversionSourceAttributesSequence: {tag: "(0020,9172)", name: Conversion Source Attributes Sequence, vr: SQ, vm: 1}
  DimensionIndexPrivateCreator: {tag: "(0020,9213)", name: Dimension Index Private Creator, vr: LO, vm: 1}
  DimensionOrganizationSequence: {tag: "(0020,9221)", name: Dimension Organization Sequence, vr: SQ, vm: 1}
  DimensionIndexSequence: {tag: "(0020,9222)", name: Dimension Index Sequence, vr: SQ, vm: 1}
  ConcatenationFrameOffsetNumber: {tag: "(0020,9228)", name: Concatenation Frame Offset Number, vr: UL, vm: 1}
  FunctionalGroupPrivateCreator: {tag: "(0020,9238)", name: Functional Group Private Creator, vr: LO, vm: 1}
  NominalPercentageOfCardiacPhase: {tag: "(0020,9241)", name: Nominal Percentage of Cardiac Phase, vr: FL, vm: 1}
  NominalPercentageOfRespiratoryPhase: {tag: "(0020,9245)", name: Nominal Percentage of Respiratory Phase, vr: FL, vm: 1}
  StartingRespiratoryAmplitude: {tag: "(0020,9246)", name: Starting Respiratory Amplitude, vr: FL, vm: 1}
  StartingRespiratoryPhase: {tag: "(0020,9247)", name: Starting Respiratory Phase, vr: CS, vm: 1}
  EndingRespiratoryAmplitude: {tag: "(0020,9248)", name: Ending Respiratory Amplitude, vr: FL, vm: 1}
  EndingRespiratoryPhase: {tag: "(0020,9249)", name: Ending Respiratory Phase, vr: CS, vm: 1}
  RespiratoryTriggerType: {tag: "(0020,9250)", name: Respiratory Trigger Type, vr: CS, vm: 1}
  RRIntervalTimeNominal: {tag: "(0020,9251)", name: R-R Interval Time Nominal, vr: FD, vm: 1}
  ActualCardiacTriggerDelayTime: {tag: "(0020,9252)", name: Actual Cardiac Trigger Delay Time, vr: FD, vm: 1}
  RespiratorySynchronizationSequence: {tag: "(0020,9253)", name: Respiratory Synchronization Sequence, vr: SQ, vm: 1}
  RespiratoryIntervalTime: {tag: "(0020,9254)", name: Respiratory Interval Time, vr: FD, vm: 1}
  NominalRespiratoryTriggerDelayTime: {tag: "(0020,9255)", name: Nominal Respiratory Trigger Delay Time, vr: FD, vm: 1}
  RespiratoryTriggerDelayThreshold: {tag: "(0020,9256)", name: Respiratory Trigger Delay Threshold, vr: FD, vm: 1}
  ActualRespiratoryTriggerDelayTime: {tag: "(0020,9257)", name: Actual Respiratory Trigger Delay Time, vr: FD, vm: 1}
  ImagePositionVolume: {tag: "(0020,9301)", name: Image Position (Volume), vr: FD, vm: 3}
  ImageOrientationVolume: {tag: "(0020,9302)", name: Image Orientation (Volume), vr: FD, vm: 6}
  UltrasoundAcquisitionGeometry: {tag: "(0020,9307)", name: Ultrasound Acquisition Geometry, vr: CS, vm: 1}
  ApexPosition: {tag: "(0020,9308)", name: Apex Position, vr: FD, vm: 3}
  VolumeToTransducerMappingMatrix: {tag: "(0020,9309)", name: Volume to Transducer Mapping Matrix, vr: FD, vm: 16}
  VolumeToTableMappingMatrix: {tag: "(0020,930A)", name: Volume to Table Mapping Matrix, vr: FD, vm: 16}
  VolumeToTransducerRelationship: {tag: "(0020,930B)", name: Volume to Transducer Relationship, vr: CS, vm: 1}
  PatientFrameOfReferenceSource: {tag: "(0020,930C)", name: Patient Frame of Reference Source, vr: CS, vm: 1}
  TemporalPositionTimeOffset: {tag: "(0020,930D)", name: Temporal Position Time Offset, vr: FD, vm: 1}
  PlanePositionVolumeSequence: {tag: "(0020,930E)", name: Plane Position (Volume) Sequence, vr: SQ, vm: 1}
  PlaneOrientationVolumeSequence: {tag: "(0020,930F)", name: Plane Orientation (Volume) Sequence, vr: SQ, vm: 1}
  TemporalPositionSequence: {tag: "(0020,9310)", name: Temporal Position Sequence, vr: SQ, vm: 1}
  DimensionOrganizationType: {tag: "(0020,9311)", name: Dimension Organization Type, vr: CS, vm: 1}
  VolumeFrameOfReferenceUID: {tag: "(0020,9312)", name: Volume Frame of Reference UID, vr: UI, vm: 1}
  TableFrameOfReferenceUID: {tag: "(0020,9313)", name: Table Frame of Reference UID, vr: UI, vm: 1}
  DimensionDescriptionLabel: {tag: "(0020,9421)", name: Dimension Description Label, vr: LO, vm: 1}
  PatientOrientationInFrameSequence: {tag: "(0020,9450)", name: Patient Orientation in Frame Sequence, vr: SQ, vm: 1}
  FrameLabel: {tag: "(0020,9453)", name: Frame Label, vr: LO, vm: 1}
  AcquisitionIndex: {tag: "(0020,9518)", name: Acquisition Index, vr: US, vm: 1-n}
  ContributingSOPInstancesReferenceSequence: {tag: "(0020,9529)", name: Contributing SOP Instances Reference Sequence, vr: SQ, vm: 1}
  ReconstructionIndex: {tag: "(0020,9536)", name: Reconstruction Index, vr: US, vm: 1}
  LightPathFilterPassThroughWavelength: {tag: "(0022,0001)", name: Light Path Filter Pass-Through Wavelength, vr: US, vm: 1}
  LightPathFilterPassBand: {tag: "(0022,0002)", name: Light Path Filter Pass Band, vr: US, vm: 2}
  ImagePathFilterPassThroughWavelength: {tag: "(0022,0003)", name: Image Path Filter Pass-Through Wavelength, vr: US, vm: 1}
  ImagePathFilterPassBand: {tag: "(0022,0004)", name: Image Path Filter Pass Band, vr: US, vm: 2}
  PatientEyeMovementCommanded: {tag: "(0022,0005)", name: Patient Eye Movement Commanded, vr: CS, vm: 1}
  PatientEyeMovementCommandCodeSequence: {tag: "(0022,0006)", name: Patient Eye Movement Command Code Sequence, vr: SQ, vm: 1}
  SphericalLensPower: {tag: "(0022,0007)", name: Spherical Lens Power, vr: FL, vm: 1}
  CylinderLensPower: {tag: "(0022,0008)", name: Cylinder Lens Power, vr: FL, vm: 1}
  CylinderAxis: {tag: "(0022,0009)", name: Cylinder Axis, vr: FL, vm: 1}
  EmmetropicMagnification: {tag: "(0022,000A)", name: Emmetropic Magnification, vr: FL, vm: 1}
  IntraOcularPressure: {tag: "(0022,000B)", name: Intra Ocular Pressure, vr: FL, vm: 1}
  HorizontalFieldOfView: {tag: "(0022,000C)", name: Horizontal Field of View, vr: FL, vm: 1}
  PupilDilated: {tag: "(0022,000D)", name: Pupil Dilated, vr: CS, vm: 1}
  DegreeOfDilation: {tag: "(0022,000E)", name: Degree of Dilation, vr: FL, vm: 1}
  VertexDistance: {tag: "(0022,000F)", name: Vertex Distance, vr: FD, vm: 1}
  StereoBaselineAngle: {tag: "(0022,0010)", name: Stereo Baseline Angle, vr: FL, vm: 1}
  StereoBaselineDisplacement: {tag: "(0022,0011)", name: Stereo Baseline Displacement, vr: FL, vm: 1}
  StereoHorizontalPixelOffset: {tag: "(0022,0012)", name: Stereo Horizontal Pixel Offset, vr: FL, vm: 1}
  StereoVerticalPixelOffset: {tag: "(0022,0013)", name: Stereo Vertical Pixel Offset, vr: FL, vm: 1}
  StereoRotation: {tag: "(0022,0014)", name: Stereo Rotation, vr: FL, vm: 1}
  AcquisitionDeviceTypeCodeSequence: {tag: "(0022,0015)", name: Acquisition Device Type Code Sequence, vr: SQ, vm: 1}
  IlluminationTypeCodeSequence: {tag: "(0022,0016)", name: Illumination Type Code Sequence, vr: SQ, vm: 1}
  LightPathFilterTypeStackCodeSequence: {tag: "(0022,0017)", name: Light Path Filter Type Stack Code Sequence, vr: SQ, vm: 1}
  ImagePathFilterTypeStackCodeSequence: {tag: "(0022,0018)", name: Image Path Filter Type Stack Code Sequence, vr: SQ, vm: 1}
  LensesCodeSequence: {tag: "(0022,0019)", name: Lenses Code Sequence, vr: SQ, vm: 1}
  ChannelDescriptionCodeSequence: {tag: "(0022,001A)", name: Channel Description Code Sequence, vr: SQ, vm: 1}
  RefractiveStateSequence: {tag: "(0022,001B)", name: Refractive State Sequence, vr: SQ, vm: 1}
  MydriaticAgentCodeSequence: {tag: "(0022,001C)", name: Mydriatic Agent Code Sequence, vr: SQ, vm: 1}
  RelativeImagePositionCodeSequence: {tag: "(0022,001D)", name: Relative Image Position Code Sequence, vr: SQ, vm: 1}
  CameraAngleOfView: {tag: "(0022,001E)", name: Camera Angle of View, vr: FL, vm: 1}
  StereoPairsSequence: {tag: "(0022,0020)", name: Stereo Pairs Sequence, vr: SQ, vm: 1}
  LeftImageSequence: {tag: "(0022,0021)", name: Left Image Sequence, vr: SQ, vm: 1}
  RightImageSequence: {tag: "(0022,0022)", name: Right Image Sequence, vr: SQ, vm: 1}
  StereoPairsPresent: {tag: "(0022,0028)", name: Stereo Pairs Present, vr: CS, vm: 1}
  AxialLengthOfTheEye: {tag: "(0022,0030)", name: Axial Length of the Eye, vr: FL, vm: 1}
  OphthalmicFrameLocationSequence: {tag: "(0022,0031)", name: Ophthalmic Frame Location Sequence, vr: SQ, vm: 1}
  ReferenceCoordinates: {tag: "(0022,0032)", name: Reference Coordinates, vr: FL, vm: 2-2n}
  DepthSpatialResolution: {tag: "(0022,0035)", name: Depth Spatial Resolution, vr: FL, vm: 1}
  MaximumDepthDistortion: {tag: "(0022,0036)", name: Maximum Depth Distortion, vr: FL, vm: 1}
  AlongScanSpatialResolution: {tag: "(0022,0037)", name: Along-scan Spatial Resolution, vr: FL, vm: 1}
  MaximumAlongScanDistortion: {tag: "(0022,0038)", name: Maximum Along-scan Distortion, vr: FL, vm: 1}
  OphthalmicImageOrientation: {tag: "(0022,0039)", name: Ophthalmic Image Orientation, vr: CS, vm: 1}
  DepthOfTransverseImage: {tag: "(0022,0041)", name: Depth of Transverse Image, vr: FL, vm: 1}
  MydriaticAgentConcentrationUnitsSequence: {tag: "(0022,0042)", name: Mydriatic Agent Concentration Units Sequence, vr: SQ, vm: 1}
  AcrossScanSpatialResolution: {tag: "(0022,0048)", name: Across-scan Spatial Resolution, vr: FL, vm: 1}
  MaximumAcrossScanDistortion: {tag: "(0022,0049)", name: Maximum Across-scan Distortion, vr: FL, vm: 1}
  MydriaticAgentConcentration: {tag: "(0022,004E)", name: Mydriatic Agent Concentration, vr: DS, vm: 1}
  IlluminationWaveLength: {tag: "(0022,0055)", name: Illumination Wave Length, vr: FL, vm: 1}
  IlluminationPower: {tag: "(0022,0056)", name: Illumination Power, vr: FL, vm: 1}
  IlluminationBandwidth: {tag: "(0022,0057)", name: Illumination Bandwidth, vr: FL, vm: 1}
  MydriaticAgentSequence: {tag: "(0022,0058)", name: Mydriatic Agent Sequence, vr: SQ, vm: 1}
  OphthalmicAxialMeasurementsRightEyeSequence: {tag: "(0022,1007)", name: Ophthalmic Axial Measurements Right Eye Sequence, vr: SQ, vm: 1}
  OphthalmicAxialMeasurementsLeftEyeSequence: {tag: "(0022,1008)", name: Ophthalmic Axial Measurements Left Eye Sequence, vr: SQ, vm: 1}
  OphthalmicAxialMeasurementsDeviceType: {tag: "(0022,1009)", name: Ophthalmic Axial Measurements Device Type, vr: CS, vm: 1}
  OphthalmicAxialLengthMeasurementsType: {tag: "(0022,1010)", name: Ophthalmic Axial Length Measurements Type, vr: CS, vm: 1}
  OphthalmicAxialLengthSequence: {tag: "(0022,1012)", name: Ophthalmic Axial Length Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLength: {tag: "(0022,1019)", name: Ophthalmic Axial Length, vr: FL, vm: 1}
  LensStatusCodeSequence: {tag: "(0022,1024)", name: Lens Status Code Sequence, vr: SQ, vm: 1}
  VitreousStatusCodeSequence: {tag: "(0022,1025)", name: Vitreous Status Code Sequence, vr: SQ, vm: 1}
  IOLFormulaCodeSequence: {tag: "(0022,1028)", name: IOL Formula Code Sequence, vr: SQ, vm: 1}
  IOLFormulaDetail: {tag: "(0022,1029)", name: IOL Formula Detail, vr: LO, vm: 1}
  KeratometerIndex: {tag: "(0022,1033)", name: Keratometer Index, vr: FL, vm: 1}
  SourceOfOphthalmicAxialLengthCodeSequence: {tag: "(0022,1035)", name: Source of Ophthalmic Axial Length Code Sequence, vr: SQ, vm: 1}
  SourceOfCornealSizeDataCodeSequence: {tag: "(0022,1036)", name: Source of Corneal Size Data Code Sequence, vr: SQ, vm: 1}
  TargetRefraction: {tag: "(0022,1037)", name: Target Refraction, vr: FL, vm: 1}
  RefractiveProcedureOccurred: {tag: "(0022,1039)", name: Refractive Procedure Occurred, vr: CS, vm: 1}
  RefractiveSurgeryTypeCodeSequence: {tag: "(0022,1040)", name: Refractive Surgery Type Code Sequence, vr: SQ, vm: 1}
  OphthalmicUltrasoundMethodCodeSequence: {tag: "(0022,1044)", name: Ophthalmic Ultrasound Method Code Sequence, vr: SQ, vm: 1}
  SurgicallyInducedAstigmatismSequence: {tag: "(0022,1045)", name: Surgically Induced Astigmatism Sequence, vr: SQ, vm: 1}
  TypeOfOpticalCorrection: {tag: "(0022,1046)", name: Type of Optical Correction, vr: CS, vm: 1}
  ToricIOLPowerSequence: {tag: "(0022,1047)", name: Toric IOL Power Sequence, vr: SQ, vm: 1}
  PredictedToricErrorSequence: {tag: "(0022,1048)", name: Predicted Toric Error Sequence, vr: SQ, vm: 1}
  PreSelectedForImplantation: {tag: "(0022,1049)", name: Pre-Selected for Implantation, vr: CS, vm: 1}
  ToricIOLPowerForExactEmmetropiaSequence: {tag: "(0022,104A)", name: Toric IOL Power for Exact Emmetropia Sequence, vr: SQ, vm: 1}
  ToricIOLPowerForExactTargetRefractionSequence: {tag: "(0022,104B)", name: Toric IOL Power for Exact Target Refraction Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMeasurementsSequence: {tag: "(0022,1050)", name: Ophthalmic Axial Length Measurements Sequence, vr: SQ, vm: 1}
  IOLPower: {tag: "(0022,1053)", name: IOL Power, vr: FL, vm: 1}
  PredictedRefractiveError: {tag: "(0022,1054)", name: Predicted Refractive Error, vr: FL, vm: 1}
  OphthalmicAxialLengthVelocity: {tag: "(0022,1059)", name: Ophthalmic Axial Length Velocity, vr: FL, vm: 1}
  LensStatusDescription: {tag: "(0022,1065)", name: Lens Status Description, vr: LO, vm: 1}
  VitreousStatusDescription: {tag: "(0022,1066)", name: Vitreous Status Description, vr: LO, vm: 1}
  IOLPowerSequence: {tag: "(0022,1090)", name: IOL Power Sequence, vr: SQ, vm: 1}
  LensConstantSequence: {tag: "(0022,1092)", name: Lens Constant Sequence, vr: SQ, vm: 1}
  IOLManufacturer: {tag: "(0022,1093)", name: IOL Manufacturer, vr: LO, vm: 1}
  LensConstantDescription: {tag: "(0022,1094)", name: Lens Constant Description, vr: LO, vm: 1, retired: true}
  ImplantName: {tag: "(0022,1095)", name: Implant Name, vr: LO, vm: 1}
  KeratometryMeasurementTypeCodeSequence: {tag: "(0022,1096)", name: Keratometry Measurement Type Code Sequence, vr: SQ, vm: 1}
  ImplantPartNumber: {tag: "(0022,1097)", name: Implant Part Number, vr: LO, vm: 1}
  ReferencedOphthalmicAxialMeasurementsSequence: {tag: "(0022,1100)", name: Referenced Ophthalmic Axial Measurements Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMeasurementsSegmentNameCodeSequence: {tag: "(0022,1101)", name: Ophthalmic Axial Length Measurements Segment Name Code Sequence, vr: SQ, vm: 1}
  RefractiveErrorBeforeRefractiveSurgeryCodeSequence: {tag: "(0022,1103)", name: Refractive Error Before Refractive Surgery Code Sequence, vr: SQ, vm: 1}
  IOLPowerForExactEmmetropia: {tag: "(0022,1121)", name: IOL Power For Exact Emmetropia, vr: FL, vm: 1}
  IOLPowerForExactTargetRefraction: {tag: "(0022,1122)", name: IOL Power For Exact Target Refraction, vr: FL, vm: 1}
  AnteriorChamberDepthDefinitionCodeSequence: {tag: "(0022,1125)", name: Anterior Chamber Depth Definition Code Sequence, vr: SQ, vm: 1}
  LensThicknessSequence: {tag: "(0022,1127)", name: Lens Thickness Sequence, vr: SQ, vm: 1}
  AnteriorChamberDepthSequence: {tag: "(0022,1128)", name: Anterior Chamber Depth Sequence, vr: SQ, vm: 1}
  CalculationCommentSequence: {tag: "(0022,112A)", name: Calculation Comment Sequence, vr: SQ, vm: 1}
  CalculationCommentType: {tag: "(0022,112B)", name: Calculation Comment Type, vr: CS, vm: 1}
  CalculationComment: {tag: "(0022,112C)", name: Calculation Comment, vr: LT, vm: 1}
  LensThickness: {tag: "(0022,1130)", name: Lens Thickness, vr: FL, vm: 1}
  AnteriorChamberDepth: {tag: "(0022,1131)", name: Anterior Chamber Depth, vr: FL, vm: 1}
  SourceOfLensThicknessDataCodeSequence: {tag: "(0022,1132)", name: Source of Lens Thickness Data Code Sequence, vr: SQ, vm: 1}
  SourceOfAnteriorChamberDepthDataCodeSequence: {tag: "(0022,1133)", name: Source of Anterior Chamber Depth Data Code Sequence, vr: SQ, vm: 1}
  SourceOfRefractiveMeasurementsSequence: {tag: "(0022,1134)", name: Source of Refractive Measurements Sequence, vr: SQ, vm: 1}
  SourceOfRefractiveMeasurementsCodeSequence: {tag: "(0022,1135)", name: Source of Refractive Measurements Code Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMeasurementModified: {tag: "(0022,1140)", name: Ophthalmic Axial Length Measurement Modified, vr: CS, vm: 1}
  OphthalmicAxialLengthDataSourceCodeSequence: {tag: "(0022,1150)", name: Ophthalmic Axial Length Data Source Code Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthAcquisitionMethodCodeSequence: {tag: "(0022,1153)", name: Ophthalmic Axial Length Acquisition Method Code Sequence, vr: SQ, vm: 1, retired: true}
  SignalToNoiseRatio: {tag: "(0022,1155)", name: Signal to Noise Ratio, vr: FL, vm: 1}
  OphthalmicAxialLengthDataSourceDescription: {tag: "(0022,1159)", name: Ophthalmic Axial Length Data Source Description, vr: LO, vm: 1}
  OphthalmicAxialLengthMeasurementsTotalLengthSequence: {tag: "(0022,1210)", name: Ophthalmic Axial Length Measurements Total Length Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMeasurementsSegmentalLengthSequence: {tag: "(0022,1211)", name: Ophthalmic Axial Length Measurements Segmental Length Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMeasurementsLengthSummationSequence: {tag: "(0022,1212)", name: Ophthalmic Axial Length Measurements Length Summation Sequence, vr: SQ, vm: 1}
  UltrasoundOphthalmicAxialLengthMeasurementsSequence: {tag: "(0022,1220)", name: Ultrasound Ophthalmic Axial Length Measurements Sequence, vr: SQ, vm: 1}
  OpticalOphthalmicAxialLengthMeasurementsSequence: {tag: "(0022,1225)", name: Optical Ophthalmic Axial Length Measurements Sequence, vr: SQ, vm: 1}
  UltrasoundSelectedOphthalmicAxialLengthSequence: {tag: "(0022,1230)", name: Ultrasound Selected Ophthalmic Axial Length Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthSelectionMethodCodeSequence: {tag: "(0022,1250)", name: Ophthalmic Axial Length Selection Method Code Sequence, vr: SQ, vm: 1}
  OpticalSelectedOphthalmicAxialLengthSequence: {tag: "(0022,1255)", name: Optical Selected Ophthalmic Axial Length Sequence, vr: SQ, vm: 1}
  SelectedSegmentalOphthalmicAxialLengthSequence: {tag: "(0022,1257)", name: Selected Segmental Ophthalmic Axial Length Sequence, vr: SQ, vm: 1}
  SelectedTotalOphthalmicAxialLengthSequence: {tag: "(0022,1260)", name: Selected Total Ophthalmic Axial Length Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthQualityMetricSequence: {tag: "(0022,1262)", name: Ophthalmic Axial Length Quality Metric Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthQualityMetricTypeCodeSequence: {tag: "(0022,1265)", name: Ophthalmic Axial Length Quality Metric Type Code Sequence, vr: SQ, vm: 1, retired: true}
  OphthalmicAxialLengthQualityMetricTypeDescription: {tag: "(0022,1273)", name: Ophthalmic Axial Length Quality Metric Type Description, vr: LO, vm: 1, retired: true}
  IntraocularLensCalculationsRightEyeSequence: {tag: "(0022,1300)", name: Intraocular Lens Calculations Right Eye Sequence, vr: SQ, vm: 1}
  IntraocularLensCalculationsLeftEyeSequence: {tag: "(0022,1310)", name: Intraocular Lens Calculations Left Eye Sequence, vr: SQ, vm: 1}
  ReferencedOphthalmicAxialLengthMeasurementQCImageSequence: {tag: "(0022,1330)", name: Referenced Ophthalmic Axial Length Measurement QC Image Sequence, vr: SQ, vm: 1}
  OphthalmicMappingDeviceType: {tag: "(0022,1415)", name: Ophthalmic Mapping Device Type, vr: CS, vm: 1}
  AcquisitionMethodCodeSequence: {tag: "(0022,1420)", name: Acquisition Method Code Sequence, vr: SQ, vm: 1}
  AcquisitionMethodAlgorithmSequence: {tag: "(0022,1423)", name: Acquisition Method Algorithm Sequence, vr: SQ, vm: 1}
  OphthalmicThicknessMapTypeCodeSequence: {tag: "(0022,1436)", name: Ophthalmic Thickness Map Type Code Sequence, vr: SQ, vm: 1}
  OphthalmicThicknessMappingNormalsSequence: {tag: "(0022,1443)", name: Ophthalmic Thickness Mapping Normals Sequence, vr: SQ, vm: 1}
  RetinalThicknessDefinitionCodeSequence: {tag: "(0022,1445)", name: Retinal Thickness Definition Code Sequence, vr: SQ, vm: 1}
  PixelValueMappingToCodedConceptSequence: {tag: "(0022,1450)", name: Pixel Value Mapping to Coded Concept Sequence, vr: SQ, vm: 1}
  MappedPixelValue: {tag: "(0022,1452)", name: Mapped Pixel Value, vr: US or SS, vm: 1}
  PixelValueMappingExplanation: {tag: "(0022,1454)", name: Pixel Value Mapping Explanation, vr: LO, vm: 1}
  OphthalmicThicknessMapQualityThresholdSequence: {tag: "(0022,1458)", name: Ophthalmic Thickness Map Quality Threshold Sequence, vr: SQ, vm: 1}
  OphthalmicThicknessMapThresholdQualityRating: {tag: "(0022,1460)", name: Ophthalmic Thickness Map Threshold Quality Rating, vr: FL, vm: 1}
  AnatomicStructureReferencePoint: {tag: "(0022,1463)", name: Anatomic Structure Reference Point, vr: FL, vm: 2}
  RegistrationToLocalizerSequence: {tag: "(0022,1465)", name: Registration to Localizer Sequence, vr: SQ, vm: 1}
  RegisteredLocalizerUnits: {tag: "(0022,1466)", name: Registered Localizer Units, vr: CS, vm: 1}
  RegisteredLocalizerTopLeftHandCorner: {tag: "(0022,1467)", name: Registered Localizer Top Left Hand Corner, vr: FL, vm: 2}
  RegisteredLocalizerBottomRightHandCorner: {tag: "(0022,1468)", name: Registered Localizer Bottom Right Hand Corner, vr: FL, vm: 2}
  OphthalmicThicknessMapQualityRatingSequence: {tag: "(0022,1470)", name: Ophthalmic Thickness Map Quality Rating Sequence, vr: SQ, vm: 1}
  RelevantOPTAttributesSequence: {tag: "(0022,1472)", name: Relevant OPT Attributes Sequence, vr: SQ, vm: 1}
  TransformationMethodCodeSequence: {tag: "(0022,1512)", name: Transformation Method Code Sequence, vr: SQ, vm: 1}
  TransformationAlgorithmSequence: {tag: "(0022,1513)", name: Transformation Algorithm Sequence, vr: SQ, vm: 1}
  OphthalmicAxialLengthMethod: {tag: "(0022,1515)", name: Ophthalmic Axial Length Method, vr: CS, vm: 1}
  OphthalmicFOV: {tag: "(0022,1517)", name: Ophthalmic FOV, vr: FL, vm: 1}
  TwoDimensionalToThreeDimensionalMapSequence: {tag: "(0022,1518)", name: Two Dimensional to Three Dimensional Map Sequence, vr: SQ, vm: 1}
  WideFieldOphthalmicPhotographyQualityRatingSequence: {tag: "(0022,1525)", name: Wide Field Ophthalmic Photography Quality Rating Sequence, vr: SQ, vm: 1}
  WideFieldOphthalmicPhotographyQualityThresholdSequence: {tag: "(0022,1526)", name: Wide Field Ophthalmic Photography Quality Threshold Sequence, vr: SQ, vm: 1}
  WideFieldOphthalmicPhotographyThresholdQualityRating: {tag: "(0022,1527)", name: Wide Field Ophthalmic Photography Threshold Quality Rating, vr: FL, vm: 1}
  XCoordinatesCenterPixelViewAngle: {tag: "(0022,1528)", name: X Coordinates Center Pixel View Angle, vr: FL, vm: 1}
  YCoordinatesCenterPixelViewAngle: {tag: "(0022,1529)", name: Y Coordinates Center Pixel View Angle, vr: FL, vm: 1}
  NumberOfMapPoints: {tag: "(0022,1530)", name: Number of Map Points, vr: UL, vm: 1}
  TwoDimensionalToThreeDimensionalMapData: {tag: "(0022,1531)", name: Two Dimensional to Three Dimensional Map Data, vr: OF, vm: 1}
  DerivationAlgorithmSequence: {tag: "(0022,1612)", name: Derivation Algorithm Sequence, vr: SQ, vm: 1}
  OphthalmicImageTypeCodeSequence: {tag: "(0022,1615)", name: Ophthalmic Image Type Code Sequence, vr: SQ, vm: 1}
  OphthalmicImageTypeDescription: {tag: "(0022,1616)", name: Ophthalmic Image Type Description, vr: LO, vm: 1}
  ScanPatternTypeCodeSequence: {tag: "(0022,1618)", name: Scan Pattern Type Code Sequence, vr: SQ, vm: 1}
  ReferencedSurfaceMeshIdentificationSequence: {tag: "(0022,1620)", name: Referenced Surface Mesh Identification Sequence, vr: SQ, vm: 1}
  OphthalmicVolumetricPropertiesFlag: {tag: "(0022,1622)", name: Ophthalmic Volumetric Properties Flag, vr: CS, vm: 1}
  OphthalmicAnatomicReferencePointFrameCoordinate: {tag: "(0022,1623)", name: Ophthalmic Anatomic Reference Point Frame Coordinate, vr: FL, vm: 1}
  OphthalmicAnatomicReferencePointXCoordinate: {tag: "(0022,1624)", name: Ophthalmic Anatomic Reference Point X-Coordinate, vr: FL, vm: 1}
  OphthalmicAnatomicReferencePointYCoordinate: {tag: "(0022,1626)", name: Ophthalmic Anatomic Reference Point Y-Coordinate, vr: FL, vm: 1}
  OphthalmicEnFaceVolumeDescriptorSequence: {tag: "(0022,1627)", name: Ophthalmic En Face Volume Descriptor Sequence, vr: SQ, vm: 1}
  OphthalmicEnFaceImageQualityRatingSequence: {tag: "(0022,1628)", name: Ophthalmic En Face Image Quality Rating Sequence, vr: SQ, vm: 1}
  OphthalmicEnFaceVolumeDescriptorScope: {tag: "(0022,1629)", name: Ophthalmic En Face Volume Descriptor Scope, vr: CS, vm: 1}
  QualityThreshold: {tag: "(0022,1630)", name: Quality Threshold, vr: DS, vm: 1}
  OphthalmicAnatomicReferencePointSequence: {tag: "(0022,1632)", name: Ophthalmic Anatomic Reference Point Sequence, vr: SQ, vm: 1}
  OphthalmicAnatomicReferencePointLocalizationType: {tag: "(0022,1633)", name: Ophthalmic Anatomic Reference Point Localization Type, vr: CS, vm: 1}
  PrimaryAnatomicStructureItemIndex: {tag: "(0022,1634)", name: Primary Anatomic Structure Item Index, vr: IS, vm: 1}
  OCTBscanAnalysisAcquisitionParametersSequence: {tag: "(0022,1640)", name: OCT B-scan Analysis Acquisition Parameters Sequence, vr: SQ, vm: 1}
  NumberOfBscansPerFrame: {tag: "(0022,1642)", name: Number of B-scans Per Frame, vr: UL, vm: 1}
  BscanSlabThickness: {tag: "(0022,1643)", name: B-scan Slab Thickness, vr: FL, vm: 1}
  DistanceBetweenBscanSlabs: {tag: "(0022,1644)", name: Distance Between B-scan Slabs, vr: FL, vm: 1}
  BscanCycleTime: {tag: "(0022,1645)", name: B-scan Cycle Time, vr: FL, vm: 1}
  BscanCycleTimeVector: {tag: "(0022,1646)", name: B-scan Cycle Time Vector, vr: FL, vm: 1-n}
  AscanRate: {tag: "(0022,1649)", name: A-scan Rate, vr: FL, vm: 1}
  BscanRate: {tag: "(0022,1650)", name: B-scan Rate, vr: FL, vm: 1}
  SurfaceMeshZPixelOffset: {tag: "(0022,1658)", name: Surface Mesh Z-Pixel Offset, vr: UL, vm: 1}
  VisualFieldHorizontalExtent: {tag: "(0024,0010)", name: Visual Field Horizontal Extent, vr: FL, vm: 1}
  VisualFieldVerticalExtent: {tag: "(0024,0011)", name: Visual Field Vertical Extent, vr: FL, vm: 1}
  VisualFieldShape: {tag: "(0024,0012)", name: Visual Field Shape, vr: CS, vm: 1}
  ScreeningTestModeCodeSequence: {tag: "(0024,0016)", name: Screening Test Mode Code Sequence, vr: SQ, vm: 1}
  MaximumStimulusLuminance: {tag: "(0024,0018)", name: Maximum Stimulus Luminance, vr: FL, vm: 1}
  BackgroundLuminance: {tag: "(0024,0020)", name: Background Luminance, vr: FL, vm: 1}
  StimulusColorCodeSequence: {tag: "(0024,0021)", name: Stimulus Color Code Sequence, vr: SQ, vm: 1}
  BackgroundIlluminationColorCodeSequence: {tag: "(0024,0024)", name: Background Illumination Color Code Sequence, vr: SQ, vm: 1}
  StimulusArea: {tag: "(0024,0025)", name: Stimulus Area, vr: FL, vm: 1}
  StimulusPresentationTime: {tag: "(0024,0028)", name: Stimulus Presentation Time, vr: FL, vm: 1}
  FixationSequence: {tag: "(0024,0032)", name: Fixation Sequence, vr: SQ, vm: 1}
  FixationMonitoringCodeSequence: {tag: "(0024,0033)", name: Fixation Monitoring Code Sequence, vr: SQ, vm: 1}
  VisualFieldCatchTrialSequence: {tag: "(0024,0034)", name: Visual Field Catch Trial Sequence, vr: SQ, vm: 1}
  FixationCheckedQuantity: {tag: "(0024,0035)", name: Fixation Checked Quantity, vr: US, vm: 1}
  PatientNotProperlyFixatedQuantity: {tag: "(0024,0036)", name: Patient Not Properly Fixated Quantity, vr: US, vm: 1}
  PresentedVisualStimuliDataFlag: {tag: "(0024,0037)", name: Presented Visual Stimuli Data Flag, vr: CS, vm: 1}
  NumberOfVisualStimuli: {tag: "(0024,0038)", name: Number of Visual Stimuli, vr: US, vm: 1}
  ExcessiveFixationLossesDataFlag: {tag: "(0024,0039)", name: Excessive Fixation Losses Data Flag, vr: CS, vm: 1}
  ExcessiveFixationLosses: {tag: "(0024,0040)", name: Excessive Fixation Losses, vr: CS, vm: 1}
  StimuliRetestingQuantity: {tag: "(0024,0042)", name: Stimuli Retesting Quantity, vr: US, vm: 1}
  CommentsOnPatientPerformanceOfVisualField: {tag: "(0024,0044)", name: Comments on Patient's Performance of Visual Field, vr: LT, vm: 1}
  FalseNegativesEstimateFlag: {tag: "(0024,0045)", name: False Negatives Estimate Flag, vr: CS, vm: 1}
  FalseNegativesEstimate: {tag: "(0024,0046)", name: False Negatives Estimate, vr: FL, vm: 1}
  NegativeCatchTrialsQuantity: {tag: "(0024,0048)", name: Negative Catch Trials Quantity, vr: US, vm: 1}
  FalseNegativesQuantity: {tag: "(0024,0050)", name: False Negatives Quantity, vr: US, vm: 1}
  ExcessiveFalseNegativesDataFlag: {tag: "(0024,0051)", name: Excessive False Negatives Data Flag, vr: CS, vm: 1}
  ExcessiveFalseNegatives: {tag: "(0024,0052)", name: Excessive False Negatives, vr: CS, vm: 1}
  FalsePositivesEstimateFlag: {tag: "(0024,0053)", name: False Positives Estimate Flag, vr: CS, vm: 1}
  FalsePositivesEstimate: {tag: "(0024,0054)", name: False Positives Estimate, vr: FL, vm: 1}
  CatchTrialsDataFlag: {tag: "(0024,0055)", name: Catch Trials Data Flag, vr: CS, vm: 1}
  PositiveCatchTrialsQuantity: {tag: "(0024,0056)", name: Positive Catch Trials Quantity, vr: US, vm: 1}
  TestPointNormalsDataFlag: {tag: "(0024,0057)", name: Test Point Normals Data Flag, vr: CS, vm: 1}
  TestPointNormalsSequence: {tag: "(0024,0058)", name: Test Point Normals Sequence, vr: SQ, vm: 1}
  GlobalDeviationProbabilityNormalsFlag: {tag: "(0024,0059)", name: Global Deviation Probability Normals Flag, vr: CS, vm: 1}
  FalsePositivesQuantity: {tag: "(0024,0060)", name: False Positives Quantity, vr: US, vm: 1}
  ExcessiveFalsePositivesDataFlag: {tag: "(0024,0061)", name: Excessive False Positives Data Flag, vr: CS, vm: 1}
  ExcessiveFalsePositives: {tag: "(0024,0062)", name: Excessive False Positives, vr: CS, vm: 1}
  VisualFieldTestNormalsFlag: {tag: "(0024,0063)", name: Visual Field Test Normals Flag, vr: CS, vm: 1}
  ResultsNormalsSequence: {tag: "(0024,0064)", name: Results Normals Sequence, vr: SQ, vm: 1}
  AgeCorrectedSensitivityDeviationAlgorithmSequence: {tag: "(0024,0065)", name: Age Corrected Sensitivity Deviation Algorithm Sequence, vr: SQ, vm: 1}
  GlobalDeviationFromNormal: {tag: "(0024,0066)", name: Global Deviation From Normal, vr: FL, vm: 1}
  GeneralizedDefectSensitivityDeviationAlgorithmSequence: {tag: "(0024,0067)", name: Generalized Defect Sensitivity Deviation Algorithm Sequence, vr: SQ, vm: 1}
  LocalizedDeviationFromNormal: {tag: "(0024,0068)", name: Localized Deviation From Normal, vr: FL, vm: 1}
  PatientReliabilityIndicator: {tag: "(0024,0069)", name: Patient Reliability Indicator, vr: LO, vm: 1}
  VisualFieldMeanSensitivity: {tag: "(0024,0070)", name: Visual Field Mean Sensitivity, vr: FL, vm: 1}
  GlobalDeviationProbability: {tag: "(0024,0071)", name: Global Deviation Probability, vr: FL, vm: 1}
  LocalDeviationProbabilityNormalsFlag: {tag: "(0024,0072)", name: Local Deviation Probability Normals Flag, vr: CS, vm: 1}
  LocalizedDeviationProbability: {tag: "(0024,0073)", name: Localized Deviation Probability, vr: FL, vm: 1}
  ShortTermFluctuationCalculated: {tag: "(0024,0074)", name: Short Term Fluctuation Calculated, vr: CS, vm: 1}
  ShortTermFluctuation: {tag: "(0024,0075)", name: Short Term Fluctuation, vr: FL, vm: 1}
  ShortTermFluctuationProbabilityCalculated: {tag: "(0024,0076)", name: Short Term Fluctuation Probability Calculated, vr: CS, vm: 1}
  ShortTermFluctuationProbability: {tag: "(0024,0077)", name: Short Term Fluctuation Probability, vr: FL, vm: 1}
  CorrectedLocalizedDeviationFromNormalCalculated: {tag: "(0024,0078)", name: Corrected Localized Deviation From Normal Calculated, vr: CS, vm: 1}
  CorrectedLocalizedDeviationFromNormal: {tag: "(0024,0079)", name: Corrected Localized Deviation From Normal, vr: FL, vm: 1}
  CorrectedLocalizedDeviationFromNormalProbabilityCalculated: {tag: "(0024,0080)", name: Corrected Localized Deviation From Normal Probability Calculated, vr: CS, vm: 1}
  CorrectedLocalizedDeviationFromNormalProbability: {tag: "(0024,0081)", name: Corrected Localized Deviation From Normal Probability, vr: FL, vm: 1}
  GlobalDeviationProbabilitySequence: {tag: "(0024,0083)", name: Global Deviation Probability Sequence, vr: SQ, vm: 1}
  LocalizedDeviationProbabilitySequence: {tag: "(0024,0085)", name: Localized Deviation Probability Sequence, vr: SQ, vm: 1}
  FovealSensitivityMeasured: {tag: "(0024,0086)", name: Foveal Sensitivity Measured, vr: CS, vm: 1}
  FovealSensitivity: {tag: "(0024,0087)", name: Foveal Sensitivity, vr: FL, vm: 1}
  VisualFieldTestDuration: {tag: "(0024,0088)", name: Visual Field Test Duration, vr: FL, vm: 1}
  VisualFieldTestPointSequence: {tag: "(0024,0089)", name: Visual Field Test Point Sequence, vr: SQ, vm: 1}
  VisualFieldTestPointXCoordinate: {tag: "(0024,0090)", name: Visual Field Test Point X-Coordinate, vr: FL, vm: 1}
  VisualFieldTestPointYCoordinate: {tag: "(0024,0091)", name: Visual Field Test Point Y-Coordinate, vr: FL, vm: 1}
  AgeCorrectedSensitivityDeviationValue: {tag: "(0024,0092)", name: Age Corrected Sensitivity Deviation Value, vr: FL, vm: 1}
  StimulusResults: {tag: "(0024,0093)", name: Stimulus Results, vr: CS, vm: 1}
  SensitivityValue: {tag: "(0024,0094)", name: Sensitivity Value, vr: FL, vm: 1}
  RetestStimulusSeen: {tag: "(0024,0095)", name: Retest Stimulus Seen, vr: CS, vm: 1}
  RetestSensitivityValue: {tag: "(0024,0096)", name: Retest Sensitivity Value, vr: FL, vm: 1}
  VisualFieldTestPointNormalsSequence: {tag: "(0024,0097)", name: Visual Field Test Point Normals Sequence, vr: SQ, vm: 1}
  QuantifiedDefect: {tag: "(0024,0098)", name: Quantified Defect, vr: FL, vm: 1}
  AgeCorrectedSensitivityDeviationProbabilityValue: {tag: "(0024,0100)", name: Age Corrected Sensitivity Deviation Probability Value, vr: FL, vm: 1}
  GeneralizedDefectCorrectedSensitivityDeviationFlag: {tag: "(0024,0102)", name: Generalized Defect Corrected Sensitivity Deviation Flag, vr: CS, vm: 1}
  GeneralizedDefectCorrectedSensitivityDeviationValue: {tag: "(0024,0103)", name: Generalized Defect Corrected Sensitivity Deviation Value, vr: FL, vm: 1}
  GeneralizedDefectCorrectedSensitivityDeviationProbabilityValue: {tag: "(0024,0104)", name: Generalized Defect Corrected Sensitivity Deviation Probability Value, vr: FL, vm: 1}
  MinimumSensitivityValue: {tag: "(0024,0105)", name: Minimum Sensitivity Value, vr: FL, vm: 1}
  BlindSpotLocalized: {tag: "(0024,0106)", name: Blind Spot Localized, vr: CS, vm: 1}
  BlindSpotXCoordinate: {tag: "(0024,0107)", name: Blind Spot X-Coordinate, vr: FL, vm: 1}
  BlindSpotYCoordinate: {tag: "(0024,0108)", name: Blind Spot Y-Coordinate, vr: FL, vm: 1}
  VisualAcuityMeasurementSequence: {tag: "(0024,0110)", name: Visual Acuity Measurement Sequence, vr: SQ, vm: 1}
  RefractiveParametersUsedOnPatientSequence: {tag: "(0024,0112)", name: Refractive Parameters Used on Patient Sequence, vr: SQ, vm: 1}
  MeasurementLaterality: {tag: "(0024,0113)", name: Measurement Laterality, vr: CS, vm: 1}
  OphthalmicPatientClinicalInformationLeftEyeSequence: {tag: "(0024,0114)", name: Ophthalmic Patient Clinical Information Left Eye Sequence, vr: SQ, vm: 1}
  OphthalmicPatientClinicalInformationRightEyeSequence: {tag: "(0024,0115)", name: Ophthalmic Patient Clinical Information Right Eye Sequence, vr: SQ, vm: 1}
  FovealPointNormativeDataFlag: {tag: "(0024,0117)", name: Foveal Point Normative Data Flag, vr: CS, vm: 1}
  FovealPointProbabilityValue: {tag: "(0024,0118)", name: Foveal Point Probability Value, vr: FL, vm: 1}
  ScreeningBaselineMeasured: {tag: "(0024,0120)", name: Screening Baseline Measured, vr: CS, vm: 1}
  ScreeningBaselineMeasuredSequence: {tag: "(0024,0122)", name: Screening Baseline Measured Sequence, vr: SQ, vm: 1}
  ScreeningBaselineType: {tag: "(0024,0124)", name: Screening Baseline Type, vr: CS, vm: 1}
  ScreeningBaselineValue: {tag: "(0024,0126)", name: Screening Baseline Value, vr: FL, vm: 1}
  AlgorithmSource: {tag: "(0024,0202)", name: Algorithm Source, vr: LO, vm: 1}
  DataSetName: {tag: "(0024,0306)", name: Data Set Name, vr: LO, vm: 1}
  DataSetVersion: {tag: "(0024,0307)", name: Data Set Version, vr: LO, vm: 1}
  DataSetSource: {tag: "(0024,0308)", name: Data Set Source, vr: LO, vm: 1}
  DataSetDescription: {tag: "(0024,0309)", name: Data Set Description, vr: LO, vm: 1}
  VisualFieldTestReliabilityGlobalIndexSequence: {tag: "(0024,0317)", name: Visual Field Test Reliability Global Index Sequence, vr: SQ, vm: 1}
  VisualFieldGlobalResultsIndexSequence: {tag: "(0024,0320)", name: Visual Field Global Results Index Sequence, vr: SQ, vm: 1}
  DataObservationSequence: {tag: "(0024,0325)", name: Data Observation Sequence, vr: SQ, vm: 1}
  IndexNormalsFlag: {tag: "(0024,0338)", name: Index Normals Flag, vr: CS, vm: 1}
  IndexProbability: {tag: "(0024,0341)", name: Index Probability, vr: FL, vm: 1}
  IndexProbabilitySequence: {tag: "(0024,0344)", name: Index Probability Sequence, vr: SQ, vm: 1}
  SamplesPerPixel: {tag: "(0028,0002)", name: Samples per Pixel, vr: US, vm: 1}
  SamplesPerPixelUsed: {tag: "(0028,0003)", name: Samples per Pixel Used, vr: US, vm: 1}
  PhotometricInterpretation: {tag: "(0028,0004)", name: Photometric Interpretation, vr: CS, vm: 1}
  ImageDimensions: {tag: "(0028,0005)", name: Image Dimensions, vr: US, vm: 1, retired: true}
  PlanarConfiguration: {tag: "(0028,0006)", name: Planar Configuration, vr: US, vm: 1}
  NumberOfFrames: {tag: "(0028,0008)", name: Number of Frames, vr: IS, vm: 1}
  FrameIncrementPointer: {tag: "(0028,0009)", name: Frame Increment Pointer, vr: AT, vm: 1-n}
  FrameDimensionPointer: {tag: "(0028,000A)", name: Frame Dimension Pointer, vr: AT, vm: 1-n}
  Rows: {tag: "(0028,0010)", name: Rows, vr: US, vm: 1}
  Columns: {tag: "(0028,0011)", name: Columns, vr: US, vm: 1}
  Planes: {tag: "(0028,0012)", name: Planes, vr: US, vm: 1, retired: true}
  UltrasoundColorDataPresent: {tag: "(0028,0014)", name: Ultrasound Color Data Present, vr: US, vm: 1}
  PixelSpacing: {tag: "(0028,0030)", name: Pixel Spacing, vr: DS, vm: 2}
  ZoomFactor: {tag: "(0028,0031)", name: Zoom Factor, vr: DS, vm: 2}
  ZoomCenter: {tag: "(0028,0032)", name: Zoom Center, vr: DS, vm: 2}
  PixelAspectRatio: {tag: "(0028,0034)", name: Pixel Aspect Ratio, vr: IS, vm: 2}
  ImageFormat: {tag: "(0028,0040)", name: Image Format, vr: CS, vm: 1, retired: true}
  ManipulatedImage: {tag: "(0028,0050)", name: Manipulated Image, vr: LO, vm: 1-n, retired: true}
  CorrectedImage: {tag: "(0028,0051)", name: Corrected Image, vr: CS, vm: 1-n}
  CompressionRecognitionCode: {tag: "(0028,005F)", name: Compression Recognition Code, vr: LO, vm: 1, retired: true}
  CompressionCode: {tag: "(0028,0060)", name: Compression Code, vr: CS, vm: 1, retired: true}
  CompressionOriginator: {tag: "(0028,0061)", name: Compression Originator, vr: SH, vm: 1, retired: true}
  CompressionLabel: {tag: "(0028,0062)", name: Compression Label, vr: LO, vm: 1, retired: true}
  CompressionDescription: {tag: "(0028,0063)", name: Compression Description, vr: SH, vm: 1, retired: true}
  CompressionSequence: {tag: "(0028,0065)", name: Compression Sequence, vr: CS, vm: 1-n, retired: true}
  CompressionStepPointers: {tag: "(0028,0066)", name: Compression Step Pointers, vr: AT, vm: 1-n, retired: true}
  RepeatInterval: {tag: "(0028,0068)", name: Repeat Interval, vr: US, vm: 1, retired: true}
  BitsGrouped: {tag: "(0028,0069)", name: Bits Grouped, vr: US, vm: 1, retired: true}
  PerimeterTable: {tag: "(0028,0070)", name: Perimeter Table, vr: US, vm: 1-n, retired: true}
  PerimeterValue: {tag: "(0028,0071)", name: Perimeter Value, vr: US or SS, vm: 1, retired: true}
  PredictorRows: {tag: "(0028,0080)", name: Predictor Rows, vr: US, vm: 1, retired: true}
  PredictorColumns: {tag: "(0028,0081)", name: Predictor Columns, vr: US, vm: 1, retired: true}
  PredictorConstants: {tag: "(0028,0082)", name: Predictor Constants, vr: US, vm: 1-n, retired: true}
  BlockedPixels: {tag: "(0028,0090)", name: Blocked Pixels, vr: CS, vm: 1, retired: true}
  BlockRows: {tag: "(0028,0091)", name: Block Rows, vr: US, vm: 1, retired: true}
  BlockColumns: {tag: "(0028,0092)", name: Block Columns, vr: US, vm: 1, retired: true}
  RowOverlap: {tag: "(0028,0093)", name: Row Overlap, vr: US, vm: 1, retired: true}
  ColumnOverlap: {tag: "(0028,0094)", name: Column Overlap, vr: US, vm: 1, retired: true}
  BitsAllocated: {tag: "(0028,0100)", name: Bits Allocated, vr: US, vm: 1}
  BitsStored: {tag: "(0028,0101)", name: Bits Stored, vr: US, vm: 1}
  HighBit: {tag: "(0028,0102)", name: High Bit, vr: US, vm: 1}
  PixelRepresentation: {tag: "(0028,0103)", name: Pixel Representation, vr: US, vm: 1}
  SmallestValidPixelValue: {tag: "(0028,0104)", name: Smallest Valid Pixel Value, vr: US or SS, vm: 1, retired: true}
  LargestValidPixelValue: {tag: "(0028,0105)", name: Largest Valid Pixel Value, vr: US or SS, vm: 1, retired: true}
  SmallestImagePixelValue: {tag: "(0028,0106)", name: Smallest Image Pixel Value, vr: US or SS, vm: 1}
  LargestImagePixelValue: {tag: "(0028,0107)", name: Largest Image Pixel Value, vr: US or SS, vm: 1}
  SmallestPixelValueInSeries: {tag: "(0028,0108)", name: Smallest Pixel Value in Series, vr: US or SS, vm: 1}
  LargestPixelValueInSeries: {tag: "(0028,0109)", name: Largest Pixel Value in Series, vr: US or SS, vm: 1}
  SmallestImagePixelValueInPlane: {tag: "(0028,0110)", name: Smallest Image Pixel Value in Plane, vr: US or SS, vm: 1, retired: true}
  LargestImagePixelValueInPlane: {tag: "(0028,0111)", name: Largest Image Pixel Value in Plane, vr: US or SS, vm: 1, retired: true}
  PixelPaddingValue: {tag: "(0028,0120)", name: Pixel Padding Value, vr: US or SS, vm: 1}
  PixelPaddingRangeLimit: {tag: "(0028,0121)", name: Pixel Padding Range Limit, vr: US or SS, vm: 1}
  FloatPixelPaddingValue: {tag: "(0028,0122)", name: Float Pixel Padding Value, vr: FL, vm: 1}
  DoubleFloatPixelPaddingValue: {tag: "(0028,0123)", name: Double Float Pixel Padding Value, vr: FD, vm: 1}
  FloatPixelPaddingRangeLimit: {tag: "(0028,0124)", name: Float Pixel Padding Range Limit, vr: FL, vm: 1}
  DoubleFloatPixelPaddingRangeLimit: {tag: "(0028,0125)", name: Double Float Pixel Padding Range Limit, vr: FD, vm: 1}
  ImageLocation: {tag: "(0028,0200)", name: Image Location, vr: US, vm: 1, retired: true}
  QualityControlImage: {tag: "(0028,0300)", name: Quality Control Image, vr: CS, vm: 1}
  BurnedInAnnotation: {tag: "(0028,0301)", name: Burned In Annotation, vr: CS, vm: 1}
  RecognizableVisualFeatures: {tag: "(0028,0302)", name: Recognizable Visual Features, vr: CS, vm: 1}
  LongitudinalTemporalInformationModified: {tag: "(0028,0303)", name: Longitudinal Temporal Information Modified, vr: CS, vm: 1}
  ReferencedColorPaletteInstanceUID: {tag: "(0028,0304)", name: Referenced Color Palette Instance UID, vr: UI, vm: 1}
  TransformLabel: {tag: "(0028,0400)", name: Transform Label, vr: LO, vm: 1, retired: true}
  TransformVersionNumber: {tag: "(0028,0401)", name: Transform Version Number, vr: LO, vm: 1, retired: true}
  NumberOfTransformSteps: {tag: "(0028,0402)", name: Number of Transform Steps, vr: US, vm: 1, retired: true}
  SequenceOfCompressedData: {tag: "(0028,0403)", name: Sequence of Compressed Data, vr: LO, vm: 1-n, retired: true}
  DetailsOfCoefficients: {tag: "(0028,0404)", name: Details of Coefficients, vr: AT, vm: 1-n, retired: true}
  RowsForNthOrderCoefficients: {tag: "(0028,04x0)", name: Rows For Nth Order Coefficients, vr: US, vm: 1, retired: true}
  ColumnsForNthOrderCoefficients: {tag: "(0028,04x1)", name: Columns For Nth Order Coefficients, vr: US, vm: 1, retired: true}
  CoefficientCoding: {tag: "(0028,04x2)", name: Coefficient Coding, vr: LO, vm: 1-n, retired: true}
  CoefficientCodingPointers: {tag: "(0028,04x3)", name: Coefficient Coding Pointers, vr: AT, vm: 1-n, retired: true}
  DCTLabel: {tag: "(0028,0700)", name: DCT Label, vr: LO, vm: 1, retired: true}
  DataBlockDescription: {tag: "(0028,0701)", name: Data Block Description, vr: CS, vm: 1-n, retired: true}
  DataBlock: {tag: "(0028,0702)", name: Data Block, vr: AT, vm: 1-n, retired: true}
  NormalizationFactorFormat: {tag: "(0028,0710)", name: Normalization Factor Format, vr: US, vm: 1, retired: true}
  ZonalMapNumberFormat: {tag: "(0028,0720)", name: Zonal Map Number Format, vr: US, vm: 1, retired: true}
  ZonalMapLocation: {tag: "(0028,0721)", name: Zonal Map Location, vr: AT, vm: 1-n, retired: true}
  ZonalMapFormat: {tag: "(0028,0722)", name: Zonal Map Format, vr: US, vm: 1, retired: true}
  AdaptiveMapFormat: {tag: "(0028,0730)", name: Adaptive Map Format, vr: US, vm: 1, retired: true}
  CodeNumberFormat: {tag: "(0028,0740)", name: Code Number Format, vr: US, vm: 1, retired: true}
  CodeLabel: {tag: "(0028,08x0)", name: Code Label, vr: CS, vm: 1-n, retired: true}
  NumberOfTables: {tag: "(0028,08x2)", name: Number of Tables, vr: US, vm: 1, retired: true}
  CodeTableLocation: {tag: "(0028,08x3)", name: Code Table Location, vr: AT, vm: 1-n, retired: true}
  BitsForCodeWord: {tag: "(0028,08x4)", name: Bits For Code Word, vr: US, vm: 1, retired: true}
  ImageDataLocation: {tag: "(0028,08x8)", name: Image Data Location, vr: AT, vm: 1-n, retired: true}
  PixelSpacingCalibrationType: {tag: "(0028,0A02)", name: Pixel Spacing Calibration Type, vr: CS, vm: 1}
  PixelSpacingCalibrationDescription: {tag: "(0028,0A04)", name: Pixel Spacing Calibration Description, vr: LO, vm: 1}
  PixelIntensityRelationship: {tag: "(0028,1040)", name: Pixel Intensity Relationship, vr: CS, vm: 1}
  PixelIntensityRelationshipSign: {tag: "(0028,1041)", name: Pixel Intensity Relationship Sign, vr: SS, vm: 1}
  WindowCenter: {tag: "(0028,1050)", name: Window Center, vr: DS, vm: 1-n}
  WindowWidth: {tag: "(0028,1051)", name: Window Width, vr: DS, vm: 1-n}
  RescaleIntercept: {tag: "(0028,1052)", name: Rescale Intercept, vr: DS, vm: 1}
  RescaleSlope: {tag: "(0028,1053)", name: Rescale Slope, vr: DS, vm: 1}
  RescaleType: {tag: "(0028,1054)", name: Rescale Type, vr: LO, vm: 1}
  WindowCenterWidthExplanation: {tag: "(0028,1055)", name: Window Center & Width Explanation, vr: LO, vm: 1-n}
  VOILUTFunction: {tag: "(0028,1056)", name: VOI LUT Function, vr: CS, vm: 1}
  GrayScale: {tag: "(0028,1080)", name: Gray Scale, vr: CS, vm: 1, retired: true}
  RecommendedViewingMode: {tag: "(0028,1090)", name: Recommended Viewing Mode, vr: CS, vm: 1}
  GrayLookupTableDescriptor: {tag: "(0028,1100)", name: Gray Lookup Table Descriptor, vr: US or SS, vm: 3, retired: true}
  RedPaletteColorLookupTableDescriptor: {tag: "(0028,1101)", name: Red Palette Color Lookup Table Descriptor, vr: US or SS, vm: 3}
  GreenPaletteColorLookupTableDescriptor: {tag: "(0028,1102)", name: Green Palette Color Lookup Table Descriptor, vr: US or SS, vm: 3}
  BluePaletteColorLookupTableDescriptor: {tag: "(0028,1103)", name: Blue Palette Color Lookup Table Descriptor, vr: US or SS, vm: 3}
  AlphaPaletteColorLookupTableDescriptor: {tag: "(0028,1104)", name: Alpha Palette Color Lookup Table Descriptor, vr: US, vm: 3}
  LargeRedPaletteColorLookupTableDescriptor: {tag: "(0028,1111)", name: Large Red Palette Color Lookup Table Descriptor, vr: US or SS, vm: 4, retired: true}
  LargeGreenPaletteColorLookupTableDescriptor: {tag: "(0028,1112)", name: Large Green Palette Color Lookup Table Descriptor, vr: US or SS, vm: 4, retired: true}
  LargeBluePaletteColorLookupTableDescriptor: {tag: "(0028,1113)", name: Large Blue Palette Color Lookup Table Descriptor, vr: US or SS, vm: 4, retired: true}
  PaletteColorLookupTableUID: {tag: "(0028,1199)", name: Palette Color Lookup Table UID, vr: UI, vm: 1}
  GrayLookupTableData: {tag: "(0028,1200)", name: Gray Lookup Table Data, vr: US or SS or OW, vm: 1-n or 1, retired: true}
  RedPaletteColorLookupTableData: {tag: "(0028,1201)", name: Red Palette Color Lookup Table Data, vr: OW, vm: 1}
  GreenPaletteColorLookupTableData: {tag: "(0028,1202)", name: Green Palette Color Lookup Table Data, vr: OW, vm: 1}
  BluePaletteColorLookupTableData: {tag: "(0028,1203)", name: Blue Palette Color Lookup Table Data, vr: OW, vm: 1}
  AlphaPaletteColorLookupTableData: {tag: "(0028,1204)", name: Alpha Palette Color Lookup Table Data, vr: OW, vm: 1}
  LargeRedPaletteColorLookupTableData: {tag: "(0028,1211)", name: Large Red Palette Color Lookup Table Data, vr: OW, vm: 1, retired: true}
  LargeGreenPaletteColorLookupTableData: {tag: "(0028,1212)", name: Large Green Palette Color Lookup Table Data, vr: OW, vm: 1, retired: true}
  LargeBluePaletteColorLookupTableData: {tag: "(0028,1213)", name: Large Blue Palette Color Lookup Table Data, vr: OW, vm: 1, retired: true}
  LargePaletteColorLookupTableUID: {tag: "(0028,1214)", name: Large Palette Color Lookup Table UID, vr: UI, vm: 1, retired: true}
  SegmentedRedPaletteColorLookupTableData: {tag: "(0028,1221)", name: Segmented Red Palette Color Lookup Table Data, vr: OW, vm: 1}
  SegmentedGreenPaletteColorLookupTableData: {tag: "(0028,1222)", name: Segmented Green Palette Color Lookup Table Data, vr: OW, vm: 1}
  SegmentedBluePaletteColorLookupTableData: {tag: "(0028,1223)", name: Segmented Blue Palette Color Lookup Table Data, vr: OW, vm: 1}
  SegmentedAlphaPaletteColorLookupTableData: {tag: "(0028,1224)", name: Segmented Alpha Palette Color Lookup Table Data, vr: OW, vm: 1}
  StoredValueColorRangeSequence: {tag: "(0028,1230)", name: Stored Value Color Range Sequence, vr: SQ, vm: 1}
  MinimumStoredValueMapped: {tag: "(0028,1231)", name: Minimum Stored Value Mapped, vr: FD, vm: 1}
  MaximumStoredValueMapped: {tag: "(0028,1232)", name: Maximum Stored Value Mapped, vr: FD, vm: 1}
  BreastImplantPresent: {tag: "(0028,1300)", name: Breast Implant Present, vr: CS, vm: 1}
  PartialView: {tag: "(0028,1350)", name: Partial View, vr: CS, vm: 1}
  PartialViewDescription: {tag: "(0028,1351)", name: Partial View Description, vr: ST, vm: 1}
  PartialViewCodeSequence: {tag: "(0028,1352)", name: Partial View Code Sequence, vr: SQ, vm: 1}
  SpatialLocationsPreserved: {tag: "(0028,135A)", name: Spatial Locations Preserved, vr: CS, vm: 1}
  DataFrameAssignmentSequence: {tag: "(0028,1401)", name: Data Frame Assignment Sequence, vr: SQ, vm: 1}
  DataPathAssignment: {tag: "(0028,1402)", name: Data Path Assignment, vr: CS, vm: 1}
  BitsMappedToColorLookupTable: {tag: "(0028,1403)", name: Bits Mapped to Color Lookup Table, vr: US, vm: 1}
  BlendingLUT1Sequence: {tag: "(0028,1404)", name: Blending LUT 1 Sequence, vr: SQ, vm: 1}
  BlendingLUT1TransferFunction: {tag: "(0028,1405)", name: Blending LUT 1 Transfer Function, vr: CS, vm: 1}
  BlendingWeightConstant: {tag: "(0028,1406)", name: Blending Weight Constant, vr: FD, vm: 1}
  BlendingLookupTableDescriptor: {tag: "(0028,1407)", name: Blending Lookup Table Descriptor, vr: US, vm: 3}
  BlendingLookupTableData: {tag: "(0028,1408)", name: Blending Lookup Table Data, vr: OW, vm: 1}
  EnhancedPaletteColorLookupTableSequence: {tag: "(0028,140B)", name: Enhanced Palette Color Lookup Table Sequence, vr: SQ, vm: 1}
  BlendingLUT2Sequence: {tag: "(0028,140C)", name: Blending LUT 2 Sequence, vr: SQ, vm: 1}
  BlendingLUT2TransferFunction: {tag: "(0028,140D)", name: Blending LUT 2 Transfer Function, vr: CS, vm: 1}
  DataPathID: {tag: "(0028,140E)", name: Data Path ID, vr: CS, vm: 1}
  RGBLUTTransferFunction: {tag: "(0028,140F)", name: RGB LUT Transfer Function, vr: CS, vm: 1}
  AlphaLUTTransferFunction: {tag: "(0028,1410)", name: Alpha LUT Transfer Function, vr: CS, vm: 1}
  ICCProfile: {tag: "(0028,2000)", name: ICC Profile, vr: OB, vm: 1}
  ColorSpace: {tag: "(0028,2002)", name: Color Space, vr: CS, vm: 1}
  LossyImageCompression: {tag: "(0028,2110)", name: Lossy Image Compression, vr: CS, vm: 1}
  LossyImageCompressionRatio: {tag: "(0028,2112)", name: Lossy Image Compression Ratio, vr: DS, vm: 1-n}
  LossyImageCompressionMethod: {tag: "(0028,2114)", name: Lossy Image Compression Method, vr: CS, vm: 1-n}
  ModalityLUTSequence: {tag: "(0028,3000)", name: Modality LUT Sequence, vr: SQ, vm: 1}
  VariableModalityLUTSequence: {tag: "(0028,3001)", name: Variable Modality LUT Sequence, vr: SQ, vm: 1}
  LUTDescriptor: {tag: "(0028,3002)", name: LUT Descriptor, vr: US or SS, vm: 3}
  LUTExplanation: {tag: "(0028,3003)", name: LUT Explanation, vr: LO, vm: 1}
  ModalityLUTType: {tag: "(0028,3004)", name: Modality LUT Type, vr: LO, vm: 1}
  LUTData: {tag: "(0028,3006)", name: LUT Data, vr: US or OW, vm: 1-n or 1}
  VOILUTSequence: {tag: "(0028,3010)", name: VOI LUT Sequence, vr: SQ, vm: 1}
  SoftcopyVOILUTSequence: {tag: "(0028,3110)", name: Softcopy VOI LUT Sequence, vr: SQ, vm: 1}
  ImagePresentationComments: {tag: "(0028,4000)", name: Image Presentation Comments, vr: LT, vm: 1, retired: true}
  BiPlaneAcquisitionSequence: {tag: "(0028,5000)", name: Bi-Plane Acquisition Sequence, vr: SQ, vm: 1, retired: true}
  RepresentativeFrameNumber: {tag: "(0028,6010)", name: Representative Frame Number, vr: US, vm: 1}
  FrameNumbersOfInterest: {tag: "(0028,6020)", name: Frame Numbers of Interest (FOI), vr: US, vm: 1-n}
  FrameOfInterestDescription: {tag: "(0028,6022)", name: Frame of Interest Description, vr: LO, vm: 1-n}
  FrameOfInterestType: {tag: "(0028,6023)", name: Frame of Interest Type, vr: CS, vm: 1-n}
  MaskPointers: {tag: "(0028,6030)", name: Mask Pointer(s), vr: US, vm: 1-n, retired: true}
  RWavePointer: {tag: "(0028,6040)", name: R Wave Pointer, vr: US, vm: 1-n}
  MaskSubtractionSequence: {tag: "(0028,6100)", name: Mask Subtraction Sequence, vr: SQ, vm: 1}
  MaskOperation: {tag: "(0028,6101)", name: Mask Operation, vr: CS, vm: 1}
  ApplicableFrameRange: {tag: "(0028,6102)", name: Applicable Frame Range, vr: US, vm: 2-2n}
  MaskFrameNumbers: {tag: "(0028,6110)", name: Mask Frame Numbers, vr: US, vm: 1-n}
  ContrastFrameAveraging: {tag: "(0028,6112)", name: Contrast Frame Averaging, vr: US, vm: 1}
  MaskSubPixelShift: {tag: "(0028,6114)", name: Mask Sub-pixel Shift, vr: FL, vm: 2}
  TIDOffset: {tag: "(0028,6120)", name: TID Offset, vr: SS, vm: 1}
  MaskOperationExplanation: {tag: "(0028,6190)", name: Mask Operation Explanation, vr: ST, vm: 1}
  EquipmentAdministratorSequence: {tag: "(0028,7000)", name: Equipment Administrator Sequence, vr: SQ, vm: 1}
  NumberOfDisplaySubsystems: {tag: "(0028,7001)", name: Number of Display Subsystems, vr: US, vm: 1}
  CurrentConfigurationID: {tag: "(0028,7002)", name: Current Configuration ID, vr: US, vm: 1}
  DisplaySubsystemID: {tag: "(0028,7003)", name: Display Subsystem ID, vr: US, vm: 1}
  DisplaySubsystemName: {tag: "(0028,7004)", name: Display Subsystem Name, vr: SH, vm: 1}
  DisplaySubsystemDescription: {tag: "(0028,7005)", name: Display Subsystem Description, vr: LO, vm: 1}
  SystemStatus: {tag: "(0028,7006)", name: System Status, vr: CS, vm: 1}
  SystemStatusComment: {tag: "(0028,7007)", name: System Status Comment, vr: LO, vm: 1}
  TargetLuminanceCharacteristicsSequence: {tag: "(0028,7008)", name: Target Luminance Characteristics Sequence, vr: SQ, vm: 1}
  LuminanceCharacteristicsID: {tag: "(0028,7009)", name: Luminance Characteristics ID, vr: US, vm: 1}
  DisplaySubsystemConfigurationSequence: {tag: "(0028,700A)", name: Display Subsystem Configuration Sequence, vr: SQ, vm: 1}
  ConfigurationID: {tag: "(0028,700B)", name: Configuration ID, vr: US, vm: 1}
  ConfigurationName: {tag: "(0028,700C)", name: Configuration Name, vr: SH, vm: 1}
  ConfigurationDescription: {tag: "(0028,700D)", name: Configuration Description, vr: LO, vm: 1}
  ReferencedTargetLuminanceCharacteristicsID: {tag: "(0028,700E)", name: Referenced Target Luminance Characteristics ID, vr: US, vm: 1}
  QAResultsSequence: {tag: "(0028,700F)", name: QA Results Sequence, vr: SQ, vm: 1}
  DisplaySubsystemQAResultsSequence: {tag: "(0028,7010)", name: Display Subsystem QA Results Sequence, vr: SQ, vm: 1}
  ConfigurationQAResultsSequence: {tag: "(0028,7011)", name: Configuration QA Results Sequence, vr: SQ, vm: 1}
  MeasurementEquipmentSequence: {tag: "(0028,7012)", name: Measurement Equipment Sequence, vr: SQ, vm: 1}
  MeasurementFunctions: {tag: "(0028,7013)", name: Measurement Functions, vr: CS, vm: 1-n}
  MeasurementEquipmentType: {tag: "(0028,7014)", name: Measurement Equipment Type, vr: CS, vm: 1}
  VisualEvaluationResultSequence: {tag: "(0028,7015)", name: Visual Evaluation Result Sequence, vr: SQ, vm: 1}
  DisplayCalibrationResultSequence: {tag: "(0028,7016)", name: Display Calibration Result Sequence, vr: SQ, vm: 1}
  DDLValue: {tag: "(0028,7017)", name: DDL Value, vr: US, vm: 1}
  CIExyWhitePoint: {tag: "(0028,7018)", name: CIExy White Point, vr: FL, vm: 2}
  DisplayFunctionType: {tag: "(0028,7019)", name: Display Function Type, vr: CS, vm: 1}
  GammaValue: {tag: "(0028,701A)", name: Gamma Value, vr: FL, vm: 1}
  NumberOfLuminancePoints: {tag: "(0028,701B)", name: Number of Luminance Points, vr: US, vm: 1}
  LuminanceResponseSequence: {tag: "(0028,701C)", name: Luminance Response Sequence, vr: SQ, vm: 1}
  TargetMinimumLuminance: {tag: "(0028,701D)", name: Target Minimum Luminance, vr: FL, vm: 1}
  TargetMaximumLuminance: {tag: "(0028,701E)", name: Target Maximum Luminance, vr: FL, vm: 1}
  LuminanceValue: {tag: "(0028,701F)", name: Luminance Value, vr: FL, vm: 1}
  LuminanceResponseDescription: {tag: "(0028,7020)", name: Luminance Response Description, vr: LO, vm: 1}
  WhitePointFlag: {tag: "(0028,7021)", name: White Point Flag, vr: CS, vm: 1}
  DisplayDeviceTypeCodeSequence: {tag: "(0028,7022)", name: Display Device Type Code Sequence, vr: SQ, vm: 1}
  DisplaySubsystemSequence: {tag: "(0028,7023)", name: Display Subsystem Sequence, vr: SQ, vm: 1}
  LuminanceResultSequence: {tag: "(0028,7024)", name: Luminance Result Sequence, vr: SQ, vm: 1}
  AmbientLightValueSource: {tag: "(0028,7025)", name: Ambient Light Value Source, vr: CS, vm: 1}
  MeasuredCharacteristics: {tag: "(0028,7026)", name: Measured Characteristics, vr: CS, vm: 1-n}
  LuminanceUniformityResultSequence: {tag: "(0028,7027)", name: Luminance Uniformity Result Sequence, vr: SQ, vm: 1}
  VisualEvaluationTestSequence: {tag: "(0028,7028)", name: Visual Evaluation Test Sequence, vr: SQ, vm: 1}
  TestResult: {tag: "(0028,7029)", name: Test Result, vr: CS, vm: 1}
  TestResultComment: {tag: "(0028,702A)", name: Test Result Comment, vr: LO, vm: 1}
  TestImageValidation: {tag: "(0028,702B)", name: Test Image Validation, vr: CS, vm: 1}
  TestPatternCodeSequence: {tag: "(0028,702C)", name: Test Pattern Code Sequence, vr: SQ, vm: 1}
  MeasurementPatternCodeSequence: {tag: "(0028,702D)", name: Measurement Pattern Code Sequence, vr: SQ, vm: 1}
  VisualEvaluationMethodCodeSequence: {tag: "(0028,702E)", name: Visual Evaluation Method Code Sequence, vr: SQ, vm: 1}
  PixelDataProviderURL: {tag: "(0028,7FE0)", name: Pixel Data Provider URL, vr: UR, vm: 1}
  DataPointRows: {tag: "(0028,9001)", name: Data Point Rows, vr: UL, vm: 1}
  DataPointColumns: {tag: "(0028,9002)", name: Data Point Columns, vr: UL, vm: 1}
  SignalDomainColumns: {tag: "(0028,9003)", name: Signal Domain Columns, vr: CS, vm: 1}
  LargestMonochromePixelValue: {tag: "(0028,9099)", name: Largest Monochrome Pixel Value, vr: US, vm: 1, retired: true}
  DataRepresentation: {tag: "(0028,9108)", name: Data Representation, vr: CS, vm: 1}
  PixelMeasuresSequence: {tag: "(0028,9110)", name: Pixel Measures Sequence, vr: SQ, vm: 1}
  FrameVOILUTSequence: {tag: "(0028,9132)", name: Frame VOI LUT Sequence, vr: SQ, vm: 1}
  PixelValueTransformationSequence: {tag: "(0028,9145)", name: Pixel Value Transformation Sequence, vr: SQ, vm: 1}
  SignalDomainRows: {tag: "(0028,9235)", name: Signal Domain Rows, vr: CS, vm: 1}
  DisplayFilterPercentage: {tag: "(0028,9411)", name: Display Filter Percentage, vr: FL, vm: 1}
  FramePixelShiftSequence: {tag: "(0028,9415)", name: Frame Pixel Shift Sequence, vr: SQ, vm: 1}
  SubtractionItemID: {tag: "(0028,9416)", name: Subtraction Item ID, vr: US, vm: 1}
  PixelIntensityRelationshipLUTSequence: {tag: "(0028,9422)", name: Pixel Intensity Relationship LUT Sequence, vr: SQ, vm: 1}
  FramePixelDataPropertiesSequence: {tag: "(0028,9443)", name: Frame Pixel Data Properties Sequence, vr: SQ, vm: 1}
  GeometricalProperties: {tag: "(0028,9444)", name: Geometrical Properties, vr: CS, vm: 1}
  GeometricMaximumDistortion: {tag: "(0028,9445)", name: Geometric Maximum Distortion, vr: FL, vm: 1}
  ImageProcessingApplied: {tag: "(0028,9446)", name: Image Processing Applied, vr: CS, vm: 1-n}
  MaskSelectionMode: {tag: "(0028,9454)", name: Mask Selection Mode, vr: CS, vm: 1}
  LUTFunction: {tag: "(0028,9474)", name: LUT Function, vr: CS, vm: 1}
  MaskVisibilityPercentage: {tag: "(0028,9478)", name: Mask Visibility Percentage, vr: FL, vm: 1}
  PixelShiftSequence: {tag: "(0028,9501)", name: Pixel Shift Sequence, vr: SQ, vm: 1}
  RegionPixelShiftSequence: {tag: "(0028,9502)", name: Region Pixel Shift Sequence, vr: SQ, vm: 1}
  VerticesOfTheRegion: {tag: "(0028,9503)", name: Vertices of the Region, vr: SS, vm: 2-2n}
  MultiFramePresentationSequence: {tag: "(0028,9505)", name: Multi-frame Presentation Sequence, vr: SQ, vm: 1}
  PixelShiftFrameRange: {tag: "(0028,9506)", name: Pixel Shift Frame Range, vr: US, vm: 2-2n}
  LUTFrameRange: {tag: "(0028,9507)", name: LUT Frame Range, vr: US, vm: 2-2n}
  ImageToEquipmentMappingMatrix: {tag: "(0028,9520)", name: Image to Equipment Mapping Matrix, vr: DS, vm: 16}
  EquipmentCoordinateSystemIdentification: {tag: "(0028,9537)", name: Equipment Coordinate System Identification, vr: CS, vm: 1}
  StudyStatusID: {tag: "(0032,000A)", name: Study Status ID, vr: CS, vm: 1, retired: true}
  StudyPriorityID: {tag: "(0032,000C)", name: Study Priority ID, vr: CS, vm: 1, retired: true}
  StudyIDIssuer: {tag: "(0032,0012)", name: Study ID Issuer, vr: LO, vm: 1, retired: true}
  StudyVerifiedDate: {tag: "(0032,0032)", name: Study Verified Date, vr: DA, vm: 1, retired: true}
  StudyVerifiedTime: {tag: "(0032,0033)", name: Study Verified Time, vr: TM, vm: 1, retired: true}
  StudyReadDate: {tag: "(0032,0034)", name: Study Read Date, vr: DA, vm: 1, retired: true}
  StudyReadTime: {tag: "(0032,0035)", name: Study Read Time, vr: TM, vm: 1, retired: true}
  ScheduledStudyStartDate: {tag: "(0032,1000)", name: Scheduled Study Start Date, vr: DA, vm: 1, retired: true}
  ScheduledStudyStartTime: {tag: "(0032,1001)", name: Scheduled Study Start Time, vr: TM, vm: 1, retired: true}
  ScheduledStudyStopDate: {tag: "(0032,1010)", name: Scheduled Study Stop Date, vr: DA, vm: 1, retired: true}
  ScheduledStudyStopTime: {tag: "(0032,1011)", name: Scheduled Study Stop Time, vr: TM, vm: 1, retired: true}
  ScheduledStudyLocation: {tag: "(0032,1020)", name: Scheduled Study Location, vr: LO, vm: 1, retired: true}
  ScheduledStudyLocationAETitle: {tag: "(0032,1021)", name: Scheduled Study Location AE Title, vr: AE, vm: 1-n, retired: true}
  ReasonForStudy: {tag: "(0032,1030)", name: Reason for Study, vr: LO, vm: 1, retired: true}
  RequestingPhysicianIdentificationSequence: {tag: "(0032,1031)", name: Requesting Physician Identification Sequence, vr: SQ, vm: 1}
  RequestingPhysician: {tag: "(0032,1032)", name: Requesting Physician, vr: PN, vm: 1}
  RequestingService: {tag: "(0032,1033)", name: Requesting Service, vr: LO, vm: 1}
  RequestingServiceCodeSequence: {tag: "(0032,1034)", name: Requesting Service Code Sequence, vr: SQ, vm: 1}
  StudyArrivalDate: {tag: "(0032,1040)", name: Study Arrival Date, vr: DA, vm: 1, retired: true}
  StudyArrivalTime: {tag: "(0032,1041)", name: Study Arrival Time, vr: TM, vm: 1, retired: true}
  StudyCompletionDate: {tag: "(0032,1050)", name: Study Completion Date, vr: DA, vm: 1, retired: true}
  StudyCompletionTime: {tag: "(0032,1051)", name: Study Completion Time, vr: TM, vm: 1, retired: true}
  StudyComponentStatusID: {tag: "(0032,1055)", name: Study Component Status ID, vr: CS, vm: 1, retired: true}
  RequestedProcedureDescription: {tag: "(0032,1060)", name: Requested Procedure Description, vr: LO, vm: 1}
  RequestedProcedureCodeSequence: {tag: "(0032,1064)", name: Requested Procedure Code Sequence, vr: SQ, vm: 1}
  RequestedLateralityCodeSequence: {tag: "(0032,1065)", name: Requested Laterality Code Sequence, vr: SQ, vm: 1}
  ReasonForVisit: {tag: "(0032,1066)", name: Reason for Visit, vr: UT, vm: 1}
  ReasonForVisitCodeSequence: {tag: "(0032,1067)", name: Reason for Visit Code Sequence, vr: SQ, vm: 1}
  RequestedContrastAgent: {tag: "(0032,1070)", name: Requested Contrast Agent, vr: LO, vm: 1}
  StudyComments: {tag: "(0032,4000)", name: Study Comments, vr: LT, vm: 1, retired: true}
  FlowIdentifierSequence: {tag: "(0034,0001)", name: Flow Identifier Sequence, vr: SQ, vm: 1}
  FlowIdentifier: {tag: "(0034,0002)", name: Flow Identifier, vr: OB, vm: 1}
  FlowTransferSyntaxUID: {tag: "(0034,0003)", name: Flow Transfer Syntax UID, vr: UI, vm: 1}
  FlowRTPSamplingRate: {tag: "(0034,0004)", name: Flow RTP Sampling Rate, vr: UL, vm: 1}
  SourceIdentifier: {tag: "(0034,0005)", name: Source Identifier, vr: OB, vm: 1}
  FrameOriginTimestamp: {tag: "(0034,0007)", name: Frame Origin Timestamp, vr: OB, vm: 1}
  IncludesImagingSubject: {tag: "(0034,0008)", name: Includes Imaging Subject, vr: CS, vm: 1}
  FrameUsefulnessGroupSequence: {tag: "(0034,0009)", name: Frame Usefulness Group Sequence, vr: SQ, vm: 1}
  RealTimeBulkDataFlowSequence: {tag: "(0034,000A)", name: Real-Time Bulk Data Flow Sequence, vr: SQ, vm: 1}
  CameraPositionGroupSequence: {tag: "(0034,000B)", name: Camera Position Group Sequence, vr: SQ, vm: 1}
  IncludesInformation: {tag: "(0034,000C)", name: Includes Information, vr: CS, vm: 1}
  TimeOfFrameGroupSequence: {tag: "(0034,000D)", name: Time of Frame Group Sequence, vr: SQ, vm: 1}
  ReferencedPatientAliasSequence: {tag: "(0038,0004)", name: Referenced Patient Alias Sequence, vr: SQ, vm: 1, retired: true}
  VisitStatusID: {tag: "(0038,0008)", name: Visit Status ID, vr: CS, vm: 1}
  AdmissionID: {tag: "(0038,0010)", name: Admission ID, vr: LO, vm: 1}
  IssuerOfAdmissionID: {tag: "(0038,0011)", name: Issuer of Admission ID, vr: LO, vm: 1, retired: true}
  IssuerOfAdmissionIDSequence: {tag: "(0038,0014)", name: Issuer of Admission ID Sequence, vr: SQ, vm: 1}
  RouteOfAdmissions: {tag: "(0038,0016)", name: Route of Admissions, vr: LO, vm: 1}
  ScheduledAdmissionDate: {tag: "(0038,001A)", name: Scheduled Admission Date, vr: DA, vm: 1, retired: true}
  ScheduledAdmissionTime: {tag: "(0038,001B)", name: Scheduled Admission Time, vr: TM, vm: 1, retired: true}
  ScheduledDischargeDate: {tag: "(0038,001C)", name: Scheduled Discharge Date, vr: DA, vm: 1, retired: true}
  ScheduledDischargeTime: {tag: "(0038,001D)", name: Scheduled Discharge Time, vr: TM, vm: 1, retired: true}
  ScheduledPatientInstitutionResidence: {tag: "(0038,001E)", name: Scheduled Patient Institution Residence, vr: LO, vm: 1, retired: true}
  AdmittingDate: {tag: "(0038,0020)", name: Admitting Date, vr: DA, vm: 1}
  AdmittingTime: {tag: "(0038,0021)", name: Admitting Time, vr: TM, vm: 1}
  DischargeDate: {tag: "(0038,0030)", name: Discharge Date, vr: DA, vm: 1, retired: true}
  DischargeTime: {tag: "(0038,0032)", name: Discharge Time, vr: TM, vm: 1, retired: true}
  DischargeDiagnosisDescription: {tag: "(0038,0040)", name: Discharge Diagnosis Description, vr: LO, vm: 1, retired: true}
  DischargeDiagnosisCodeSequence: {tag: "(0038,0044)", name: Discharge Diagnosis Code Sequence, vr: SQ, vm: 1, retired: true}
  SpecialNeeds: {tag: "(0038,0050)", name: Special Needs, vr: LO, vm: 1}
  ServiceEpisodeID: {tag: "(0038,0060)", name: Service Episode ID, vr: LO, vm: 1}
  IssuerOfServiceEpisodeID: {tag: "(0038,0061)", name: Issuer of Service Episode ID, vr: LO, vm: 1, retired: true}
  ServiceEpisodeDescription: {tag: "(0038,0062)", name: Service Episode Description, vr: LO, vm: 1}
  IssuerOfServiceEpisodeIDSequence: {tag: "(0038,0064)", name: Issuer of Service Episode ID Sequence, vr: SQ, vm: 1}
  PertinentDocumentsSequence: {tag: "(0038,0100)", name: Pertinent Documents Sequence, vr: SQ, vm: 1}
  PertinentResourcesSequence: {tag: "(0038,0101)", name: Pertinent Resources Sequence, vr: SQ, vm: 1}
  ResourceDescription: {tag: "(0038,0102)", name: Resource Description, vr: LO, vm: 1}
  CurrentPatientLocation: {tag: "(0038,0300)", name: Current Patient Location, vr: LO, vm: 1}
  PatientInstitutionResidence: {tag: "(0038,0400)", name: Patient's Institution Residence, vr: LO, vm: 1}
  PatientState: {tag: "(0038,0500)", name: Patient State, vr: LO, vm: 1}
  PatientClinicalTrialParticipationSequence: {tag: "(0038,0502)", name: Patient Clinical Trial Participation Sequence, vr: SQ, vm: 1}
  VisitComments: {tag: "(0038,4000)", name: Visit Comments, vr: LT, vm: 1}
  WaveformOriginality: {tag: "(003A,0004)", name: Waveform Originality, vr: CS, vm: 1}
  NumberOfWaveformChannels: {tag: "(003A,0005)", name: Number of Waveform Channels, vr: US, vm: 1}
  NumberOfWaveformSamples: {tag: "(003A,0010)", name: Number of Waveform Samples, vr: UL, vm: 1}
  SamplingFrequency: {tag: "(003A,001A)", name: Sampling Frequency, vr: DS, vm: 1}
  MultiplexGroupLabel: {tag: "(003A,0020)", name: Multiplex Group Label, vr: SH, vm: 1}
  ChannelDefinitionSequence: {tag: "(003A,0200)", name: Channel Definition Sequence, vr: SQ, vm: 1}
  WaveformChannelNumber: {tag: "(003A,0202)", name: Waveform Channel Number, vr: IS, vm: 1}
  ChannelLabel: {tag: "(003A,0203)", name: Channel Label, vr: SH, vm: 1}
  ChannelStatus: {tag: "(003A,0205)", name: Channel Status, vr: CS, vm: 1-n}
  ChannelSourceSequence: {tag: "(003A,0208)", name: Channel Source Sequence, vr: SQ, vm: 1}
  ChannelSourceModifiersSequence: {tag: "(003A,0209)", name: Channel Source Modifiers Sequence, vr: SQ, vm: 1}
  SourceWaveformSequence: {tag: "(003A,020A)", name: Source Waveform Sequence, vr: SQ, vm: 1}
  ChannelDerivationDescription: {tag: "(003A,020C)", name: Channel Derivation Description, vr: LO, vm: 1}
  ChannelSensitivity: {tag: "(003A,0210)", name: Channel Sensitivity, vr: DS, vm: 1}
  ChannelSensitivityUnitsSequence: {tag: "(003A,0211)", name: Channel Sensitivity Units Sequence, vr: SQ, vm: 1}
  ChannelSensitivityCorrectionFactor: {tag: "(003A,0212)", name: Channel Sensitivity Correction Factor, vr: DS, vm: 1}
  ChannelBaseline: {tag: "(003A,0213)", name: Channel Baseline, vr: DS, vm: 1}
  ChannelTimeSkew: {tag: "(003A,0214)", name: Channel Time Skew, vr: DS, vm: 1}
  ChannelSampleSkew: {tag: "(003A,0215)", name: Channel Sample Skew, vr: DS, vm: 1}
  ChannelOffset: {tag: "(003A,0218)", name: Channel Offset, vr: DS, vm: 1}
  WaveformBitsStored: {tag: "(003A,021A)", name: Waveform Bits Stored, vr: US, vm: 1}
  FilterLowFrequency: {tag: "(003A,0220)", name: Filter Low Frequency, vr: DS, vm: 1}
  FilterHighFrequency: {tag: "(003A,0221)", name: Filter High Frequency, vr: DS, vm: 1}
  NotchFilterFrequency: {tag: "(003A,0222)", name: Notch Filter Frequency, vr: DS, vm: 1}
  NotchFilterBandwidth: {tag: "(003A,0223)", name: Notch Filter Bandwidth, vr: DS, vm: 1}
  WaveformDataDisplayScale: {tag: "(003A,0230)", name: Waveform Data Display Scale, vr: FL, vm: 1}
  WaveformDisplayBackgroundCIELabValue: {tag: "(003A,0231)", name: Waveform Display Background CIELab Value, vr: US, vm: 3}
  WaveformPresentationGroupSequence: {tag: "(003A,0240)", name: Waveform Presentation Group Sequence, vr: SQ, vm: 1}
  PresentationGroupNumber: {tag: "(003A,0241)", name: Presentation Group Number, vr: US, vm: 1}
  ChannelDisplaySequence: {tag: "(003A,0242)", name: Channel Display Sequence, vr: SQ, vm: 1}
  ChannelRecommendedDisplayCIELabValue: {tag: "(003A,0244)", name: Channel Recommended Display CIELab Value, vr: US, vm: 3}
  ChannelPosition: {tag: "(003A,0245)", name: Channel Position, vr: FL, vm: 1}
  DisplayShadingFlag: {tag: "(003A,0246)", name: Display Shading Flag, vr: CS, vm: 1}
  FractionalChannelDisplayScale: {tag: "(003A,0247)", name: Fractional Channel Display Scale, vr: FL, vm: 1}
  AbsoluteChannelDisplayScale: {tag: "(003A,0248)", name: Absolute Channel Display Scale, vr: FL, vm: 1}
  MultiplexedAudioChannelsDescriptionCodeSequence: {tag: "(003A,0300)", name: Multiplexed Audio Channels Description Code Sequence, vr: SQ, vm: 1}
  ChannelIdentificationCode: {tag: "(003A,0301)", name: Channel Identification Code, vr: IS, vm: 1}
  ChannelMode: {tag: "(003A,0302)", name: Channel Mode, vr: CS, vm: 1}
  MultiplexGroupUID: {tag: "(003A,0310)", name: Multiplex Group UID, vr: UI, vm: 1}
  PowerlineFrequency: {tag: "(003A,0311)", name: Powerline Frequency, vr: DS, vm: 1}
  ChannelImpedanceSequence: {tag: "(003A,0312)", name: Channel Impedance Sequence, vr: SQ, vm: 1}
  ImpedanceValue: {tag: "(003A,0313)", name: Impedance Value, vr: DS, vm: 1}
  ImpedanceMeasurementDateTime: {tag: "(003A,0314)", name: Impedance Measurement DateTime, vr: DT, vm: 1}
  ImpedanceMeasurementFrequency: {tag: "(003A,0315)", name: Impedance Measurement Frequency, vr: DS, vm: 1}
  ImpedanceMeasurementCurrentType: {tag: "(003A,0316)", name: Impedance Measurement Current Type, vr: CS, vm: 1}
  WaveformAmplifierType: {tag: "(003A,0317)", name: Waveform Amplifier Type, vr: CS, vm: 1}
  FilterLowFrequencyCharacteristicsSequence: {tag: "(003A,0318)", name: Filter Low Frequency Characteristics Sequence, vr: SQ, vm: 1}
  FilterHighFrequencyCharacteristicsSequence: {tag: "(003A,0319)", name: Filter High Frequency Characteristics Sequence, vr: SQ, vm: 1}
  SummarizedFilterLookupTableSequence: {tag: "(003A,0320)", name: Summarized Filter Lookup Table Sequence, vr: SQ, vm: 1}
  NotchFilterCharacteristicsSequence: {tag: "(003A,0321)", name: Notch Filter Characteristics Sequence, vr: SQ, vm: 1}
  WaveformFilterType: {tag: "(003A,0322)", name: Waveform Filter Type, vr: CS, vm: 1}
  AnalogFilterCharacteristicsSequence: {tag: "(003A,0323)", name: Analog Filter Characteristics Sequence, vr: SQ, vm: 1}
  AnalogFilterRollOff: {tag: "(003A,0324)", name: Analog Filter Roll Off, vr: DS, vm: 1}
  AnalogFilterTypeCodeSequence: {tag: "(003A,0325)", name: Analog Filter Type Code Sequence, vr: SQ, vm: 1}
  DigitalFilterCharacteristicsSequence: {tag: "(003A,0326)", name: Digital Filter Characteristics Sequence, vr: SQ, vm: 1}
  DigitalFilterOrder: {tag: "(003A,0327)", name: Digital Filter Order, vr: IS, vm: 1}
  DigitalFilterTypeCodeSequence: {tag: "(003A,0328)", name: Digital Filter Type Code Sequence, vr: SQ, vm: 1}
  WaveformFilterDescription: {tag: "(003A,0329)", name: Waveform Filter Description, vr: ST, vm: 1}
  FilterLookupTableSequence: {tag: "(003A,032A)", name: Filter Lookup Table Sequence, vr: SQ, vm: 1}
  FilterLookupTableDescription: {tag: "(003A,032B)", name: Filter Lookup Table Description, vr: ST, vm: 1}
  FrequencyEncodingCodeSequence: {tag: "(003A,032C)", name: Frequency Encoding Code Sequence, vr: SQ, vm: 1}
  MagnitudeEncodingCodeSequence: {tag: "(003A,032D)", name: Magnitude Encoding Code Sequence, vr: SQ, vm: 1}
  FilterLookupTableData: {tag: "(003A,032E)", name: Filter Lookup Table Data, vr: OD, vm: 1}
  ScheduledStationAETitle: {tag: "(0040,0001)", name: Scheduled Station AE Title, vr: AE, vm: 1-n}
  ScheduledProcedureStepStartDate: {tag: "(0040,0002)", name: Scheduled Procedure Step Start Date, vr: DA, vm: 1}
  ScheduledProcedureStepStartTime: {tag: "(0040,0003)", name: Scheduled Procedure Step Start Time, vr: TM, vm: 1}
  ScheduledProcedureStepEndDate: {tag: "(0040,0004)", name: Scheduled Procedure Step End Date, vr: DA, vm: 1}
  ScheduledProcedureStepEndTime: {tag: "(0040,0005)", name: Scheduled Procedure Step End Time, vr: TM, vm: 1}
  ScheduledPerformingPhysicianName: {tag: "(0040,0006)", name: Scheduled Performing Physician's Name, vr: PN, vm: 1}
  ScheduledProcedureStepDescription: {tag: "(0040,0007)", name: Scheduled Procedure Step Description, vr: LO, vm: 1}
  ScheduledProtocolCodeSequence: {tag: "(0040,0008)", name: Scheduled Protocol Code Sequence, vr: SQ, vm: 1}
  ScheduledProcedureStepID: {tag: "(0040,0009)", name: Scheduled Procedure Step ID, vr: SH, vm: 1}
  StageCodeSequence: {tag: "(0040,000A)", name: Stage Code Sequence, vr: SQ, vm: 1}
  ScheduledPerformingPhysicianIdentificationSequence: {tag: "(0040,000B)", name: Scheduled Performing Physician Identification Sequence, vr: SQ, vm: 1}
  ScheduledStationName: {tag: "(0040,0010)", name: Scheduled Station Name, vr: SH, vm: 1-n}
  ScheduledProcedureStepLocation: {tag: "(0040,0011)", name: Scheduled Procedure Step Location, vr: SH, vm: 1}
  PreMedication: {tag: "(0040,0012)", name: Pre-Medication, vr: LO, vm: 1}
  ScheduledProcedureStepStatus: {tag: "(0040,0020)", name: Scheduled Procedure Step Status, vr: CS, vm: 1}
  OrderPlacerIdentifierSequence: {tag: "(0040,0026)", name: Order Placer Identifier Sequence, vr: SQ, vm: 1}
  OrderFillerIdentifierSequence: {tag: "(0040,0027)", name: Order Filler Identifier Sequence, vr: SQ, vm: 1}
  LocalNamespaceEntityID: {tag: "(0040,0031)", name: Local Namespace Entity ID, vr: UT, vm: 1}
  UniversalEntityID: {tag: "(0040,0032)", name: Universal Entity ID, vr: UT, vm: 1}
  UniversalEntityIDType: {tag: "(0040,0033)", name: Universal Entity ID Type, vr: CS, vm: 1}
  IdentifierTypeCode: {tag: "(0040,0035)", name: Identifier Type Code, vr: CS, vm: 1}
  AssigningFacilitySequence: {tag: "(0040,0036)", name: Assigning Facility Sequence, vr: SQ, vm: 1}
  AssigningJurisdictionCodeSequence: {tag: "(0040,0039)", name: Assigning Jurisdiction Code Sequence, vr: SQ, vm: 1}
  AssigningAgencyOrDepartmentCodeSequence: {tag: "(0040,003A)", name: Assigning Agency or Department Code Sequence, vr: SQ, vm: 1}
  ScheduledProcedureStepSequence: {tag: "(0040,0100)", name: Scheduled Procedure Step Sequence, vr: SQ, vm: 1}
  ReferencedNonImageCompositeSOPInstanceSequence: {tag: "(0040,0220)", name: Referenced Non-Image Composite SOP Instance Sequence, vr: SQ, vm: 1}
  PerformedStationAETitle: {tag: "(0040,0241)", name: Performed Station AE Title, vr: AE, vm: 1}
  PerformedStationName: {tag: "(0040,0242)", name: Performed Station Name, vr: SH, vm: 1}
  PerformedLocation: {tag: "(0040,0243)", name: Performed Location, vr: SH, vm: 1}
  PerformedProcedureStepStartDate: {tag: "(0040,0244)", name: Performed Procedure Step Start Date, vr: DA, vm: 1}
  PerformedProcedureStepStartTime: {tag: "(0040,0245)", name: Performed Procedure Step Start Time, vr: TM, vm: 1}
  PerformedProcedureStepEndDate: {tag: "(0040,0250)", name: Performed Procedure Step End Date, vr: DA, vm: 1}
  PerformedProcedureStepEndTime: {tag: "(0040,0251)", name: Performed Procedure Step End Time, vr: TM, vm: 1}
  PerformedProcedureStepStatus: {tag: "(0040,0252)", name: Performed Procedure Step Status, vr: CS, vm: 1}
  PerformedProcedureStepID: {tag: "(0040,0253)", name: Performed Procedure Step ID, vr: SH, vm: 1}
  PerformedProcedureStepDescription: {tag: "(0040,0254)", name: Performed Procedure Step Description, vr: LO, vm: 1}
  PerformedProcedureTypeDescription: {tag: "(0040,0255)", name: Performed Procedure Type Description, vr: LO, vm: 1}
  PerformedProtocolCodeSequence: {tag: "(0040,0260)", name: Performed Protocol Code Sequence, vr: SQ, vm: 1}
  PerformedProtocolType: {tag: "(0040,0261)", name: Performed Protocol Type, vr: CS, vm: 1}
  ScheduledStepAttributesSequence: {tag: "(0040,0270)", name: Scheduled Step Attributes Sequence, vr: SQ, vm: 1}
  RequestAttributesSequence: {tag: "(0040,0275)", name: Request Attributes Sequence, vr: SQ, vm: 1}
  CommentsOnThePerformedProcedureStep: {tag: "(0040,0280)", name: Comments on the Performed Procedure Step, vr: ST, vm: 1}
  PerformedProcedureStepDiscontinuationReasonCodeSequence: {tag: "(0040,0281)", name: Performed Procedure Step Discontinuation Reason Code Sequence, vr: SQ, vm: 1}
  QuantitySequence: {tag: "(0040,0293)", name: Quantity Sequence, vr: SQ, vm: 1}
  Quantity: {tag: "(0040,0294)", name: Quantity, vr: DS, vm: 1}
  MeasuringUnitsSequence: {tag: "(0040,0295)", name: Measuring Units Sequence, vr: SQ, vm: 1}
  BillingItemSequence: {tag: "(0040,0296)", name: Billing Item Sequence, vr: SQ, vm: 1}
  TotalTimeOfFluoroscopy: {tag: "(0040,0300)", name: Total Time of Fluoroscopy, vr: US, vm: 1, retired: true}
  TotalNumberOfExposures: {tag: "(0040,0301)", name: Total Number of Exposures, vr: US, vm: 1, retired: true}
  EntranceDose: {tag: "(0040,0302)", name: Entrance Dose, vr: US, vm: 1}
  ExposedArea: {tag: "(0040,0303)", name: Exposed Area, vr: US, vm: 1-2}
  DistanceSourceToEntrance: {tag: "(0040,0306)", name: Distance Source to Entrance, vr: DS, vm: 1}
  DistanceSourceToSupport: {tag: "(0040,0307)", name: Distance Source to Support, vr: DS, vm: 1, retired: true}
  ExposureDoseSequence: {tag: "(0040,030E)", name: Exposure Dose Sequence, vr: SQ, vm: 1, retired: true}
  CommentsOnRadiationDose: {tag: "(0040,0310)", name: Comments on Radiation Dose, vr: ST, vm: 1}
  XRayOutput: {tag: "(0040,0312)", name: X-Ray Output, vr: DS, vm: 1}
  HalfValueLayer: {tag: "(0040,0314)", name: Half Value Layer, vr: DS, vm: 1}
  OrganDose: {tag: "(0040,0316)", name: Organ Dose, vr: DS, vm: 1}
  OrganExposed: {tag: "(0040,0318)", name: Organ Exposed, vr: CS, vm: 1}
  BillingProcedureStepSequence: {tag: "(0040,0320)", name: Billing Procedure Step Sequence, vr: SQ, vm: 1}
  FilmConsumptionSequence: {tag: "(0040,0321)", name: Film Consumption Sequence, vr: SQ, vm: 1}
  BillingSuppliesAndDevicesSequence: {tag: "(0040,0324)", name: Billing Supplies and Devices Sequence, vr: SQ, vm: 1}
  ReferencedProcedureStepSequence: {tag: "(0040,0330)", name: Referenced Procedure Step Sequence, vr: SQ, vm: 1, retired: true}
  PerformedSeriesSequence: {tag: "(0040,0340)", name: Performed Series Sequence, vr: SQ, vm: 1}
  CommentsOnTheScheduledProcedureStep: {tag: "(0040,0400)", name: Comments on the Scheduled Procedure Step, vr: LT, vm: 1}
  ProtocolContextSequence: {tag: "(0040,0440)", name: Protocol Context Sequence, vr: SQ, vm: 1}
  ContentItemModifierSequence: {tag: "(0040,0441)", name: Content Item Modifier Sequence, vr: SQ, vm: 1}
  ScheduledSpecimenSequence: {tag: "(0040,0500)", name: Scheduled Specimen Sequence, vr: SQ, vm: 1}
  SpecimenAccessionNumber: {tag: "(0040,050A)", name: Specimen Accession Number, vr: LO, vm: 1, retired: true}
  ContainerIdentifier: {tag: "(0040,0512)", name: Container Identifier, vr: LO, vm: 1}
  IssuerOfTheContainerIdentifierSequence: {tag: "(0040,0513)", name: Issuer of the Container Identifier Sequence, vr: SQ, vm: 1}
  AlternateContainerIdentifierSequence: {tag: "(0040,0515)", name: Alternate Container Identifier Sequence, vr: SQ, vm: 1}
  ContainerTypeCodeSequence: {tag: "(0040,0518)", name: Container Type Code Sequence, vr: SQ, vm: 1}
  ContainerDescription: {tag: "(0040,051A)", name: Container Description, vr: LO, vm: 1}
  ContainerComponentSequence: {tag: "(0040,0520)", name: Container Component Sequence, vr: SQ, vm: 1}
  SpecimenSequence: {tag: "(0040,0550)", name: Specimen Sequence, vr: SQ, vm: 1, retired: true}
  SpecimenIdentifier: {tag: "(0040,0551)", name: Specimen Identifier, vr: LO, vm: 1}
  SpecimenDescriptionSequenceTrial: {tag: "(0040,0552)", name: Specimen Description Sequence (Trial), vr: SQ, vm: 1, retired: true}
  SpecimenDescriptionTrial: {tag: "(0040,0553)", name: Specimen Description (Trial), vr: ST, vm: 1, retired: true}
  SpecimenUID: {tag: "(0040,0554)", name: Specimen UID, vr: UI, vm: 1}
  AcquisitionContextSequence: {tag: "(0040,0555)", name: Acquisition Context Sequence, vr: SQ, vm: 1}
  AcquisitionContextDescription: {tag: "(0040,0556)", name: Acquisition Context Description, vr: ST, vm: 1}
  SpecimenDescriptionSequence: {tag: "(0040,0560)", name: Specimen Description Sequence, vr: SQ, vm: 1}
  IssuerOfTheSpecimenIdentifierSequence: {tag: "(0040,0562)", name: Issuer of the Specimen Identifier Sequence, vr: SQ, vm: 1}
  SpecimenTypeCodeSequence: {tag: "(0040,059A)", name: Specimen Type Code Sequence, vr: SQ, vm: 1}
  SpecimenShortDescription: {tag: "(0040,0600)", name: Specimen Short Description, vr: LO, vm: 1}
  SpecimenDetailedDescription: {tag: "(0040,0602)", name: Specimen Detailed Description, vr: UT, vm: 1}
  SpecimenPreparationSequence: {tag: "(0040,0610)", name: Specimen Preparation Sequence, vr: SQ, vm: 1}
  SpecimenPreparationStepContentItemSequence: {tag: "(0040,0612)", name: Specimen Preparation Step Content Item Sequence, vr: SQ, vm: 1}
  SpecimenLocalizationContentItemSequence: {tag: "(0040,0620)", name: Specimen Localization Content Item Sequence, vr: SQ, vm: 1}
  SlideIdentifier: {tag: "(0040,06FA)", name: Slide Identifier, vr: LO, vm: 1, retired: true}
  WholeSlideMicroscopyImageFrameTypeSequence: {tag: "(0040,0710)", name: Whole Slide Microscopy Image Frame Type Sequence, vr: SQ, vm: 1}
  ImageCenterPointCoordinatesSequence: {tag: "(0040,071A)", name: Image Center Point Coordinates Sequence, vr: SQ, vm: 1}
  XOffsetInSlideCoordinateSystem: {tag: "(0040,072A)", name: X Offset in Slide Coordinate System, vr: DS, vm: 1}
  YOffsetInSlideCoordinateSystem: {tag: "(0040,073A)", name: Y Offset in Slide Coordinate System, vr: DS, vm: 1}
  ZOffsetInSlideCoordinateSystem: {tag: "(0040,074A)", name: Z Offset in Slide Coordinate System, vr: DS, vm: 1}
  PixelSpacingSequence: {tag: "(0040,08D8)", name: Pixel Spacing Sequence, vr: SQ, vm: 1, retired: true}
  CoordinateSystemAxisCodeSequence: {tag: "(0040,08DA)", name: Coordinate System Axis Code Sequence, vr: SQ, vm: 1, retired: true}
  MeasurementUnitsCodeSequence: {tag: "(0040,08EA)", name: Measurement Units Code Sequence, vr: SQ, vm: 1}
  VitalStainCodeSequenceTrial: {tag: "(0040,09F8)", name: Vital Stain Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  RequestedProcedureID: {tag: "(0040,1001)", name: Requested Procedure ID, vr: SH, vm: 1}
  ReasonForTheRequestedProcedure: {tag: "(0040,1002)", name: Reason for the Requested Procedure, vr: LO, vm: 1}
  RequestedProcedurePriority: {tag: "(0040,1003)", name: Requested Procedure Priority, vr: SH, vm: 1}
  PatientTransportArrangements: {tag: "(0040,1004)", name: Patient Transport Arrangements, vr: LO, vm: 1}
  RequestedProcedureLocation: {tag: "(0040,1005)", name: Requested Procedure Location, vr: LO, vm: 1}
  PlacerOrderNumberProcedure: {tag: "(0040,1006)", name: Placer Order Number / Procedure, vr: SH, vm: 1, retired: true}
  FillerOrderNumberProcedure: {tag: "(0040,1007)", name: Filler Order Number / Procedure, vr: SH, vm: 1, retired: true}
  ConfidentialityCode: {tag: "(0040,1008)", name: Confidentiality Code, vr: LO, vm: 1}
  ReportingPriority: {tag: "(0040,1009)", name: Reporting Priority, vr: SH, vm: 1}
  ReasonForRequestedProcedureCodeSequence: {tag: "(0040,100A)", name: Reason for Requested Procedure Code Sequence, vr: SQ, vm: 1}
  NamesOfIntendedRecipientsOfResults: {tag: "(0040,1010)", name: Names of Intended Recipients of Results, vr: PN, vm: 1-n}
  IntendedRecipientsOfResultsIdentificationSequence: {tag: "(0040,1011)", name: Intended Recipients of Results Identification Sequence, vr: SQ, vm: 1}
  ReasonForPerformedProcedureCodeSequence: {tag: "(0040,1012)", name: Reason For Performed Procedure Code Sequence, vr: SQ, vm: 1}
  RequestedProcedureDescriptionTrial: {tag: "(0040,1060)", name: Requested Procedure Description (Trial), vr: LO, vm: 1, retired: true}
  PersonIdentificationCodeSequence: {tag: "(0040,1101)", name: Person Identification Code Sequence, vr: SQ, vm: 1}
  PersonAddress: {tag: "(0040,1102)", name: Person's Address, vr: ST, vm: 1}
  PersonTelephoneNumbers: {tag: "(0040,1103)", name: Person's Telephone Numbers, vr: LO, vm: 1-n}
  PersonTelecomInformation: {tag: "(0040,1104)", name: Person's Telecom Information, vr: LT, vm: 1}
  RequestedProcedureComments: {tag: "(0040,1400)", name: Requested Procedure Comments, vr: LT, vm: 1}
  ReasonForTheImagingServiceRequest: {tag: "(0040,2001)", name: Reason for the Imaging Service Request, vr: LO, vm: 1, retired: true}
  IssueDateOfImagingServiceRequest: {tag: "(0040,2004)", name: Issue Date of Imaging Service Request, vr: DA, vm: 1}
  IssueTimeOfImagingServiceRequest: {tag: "(0040,2005)", name: Issue Time of Imaging Service Request, vr: TM, vm: 1}
  PlacerOrderNumberImagingServiceRequestRetired: {tag: "(0040,2006)", name: Placer Order Number / Imaging Service Request (Retired), vr: SH, vm: 1, retired: true}
  FillerOrderNumberImagingServiceRequestRetired: {tag: "(0040,2007)", name: Filler Order Number / Imaging Service Request (Retired), vr: SH, vm: 1, retired: true}
  OrderEnteredBy: {tag: "(0040,2008)", name: Order Entered By, vr: PN, vm: 1}
  OrderEntererLocation: {tag: "(0040,2009)", name: Order Enterer's Location, vr: SH, vm: 1}
  OrderCallbackPhoneNumber: {tag: "(0040,2010)", name: Order Callback Phone Number, vr: SH, vm: 1}
  OrderCallbackTelecomInformation: {tag: "(0040,2011)", name: Order Callback Telecom Information, vr: LT, vm: 1}
  PlacerOrderNumberImagingServiceRequest: {tag: "(0040,2016)", name: Placer Order Number / Imaging Service Request, vr: LO, vm: 1}
  FillerOrderNumberImagingServiceRequest: {tag: "(0040,2017)", name: Filler Order Number / Imaging Service Request, vr: LO, vm: 1}
  ImagingServiceRequestComments: {tag: "(0040,2400)", name: Imaging Service Request Comments, vr: LT, vm: 1}
  ConfidentialityConstraintOnPatientDataDescription: {tag: "(0040,3001)", name: Confidentiality Constraint on Patient Data Description, vr: LO, vm: 1}
  GeneralPurposeScheduledProcedureStepStatus: {tag: "(0040,4001)", name: General Purpose Scheduled Procedure Step Status, vr: CS, vm: 1, retired: true}
  GeneralPurposePerformedProcedureStepStatus: {tag: "(0040,4002)", name: General Purpose Performed Procedure Step Status, vr: CS, vm: 1, retired: true}
  GeneralPurposeScheduledProcedureStepPriority: {tag: "(0040,4003)", name: General Purpose Scheduled Procedure Step Priority, vr: CS, vm: 1, retired: true}
  ScheduledProcessingApplicationsCodeSequence: {tag: "(0040,4004)", name: Scheduled Processing Applications Code Sequence, vr: SQ, vm: 1, retired: true}
  ScheduledProcedureStepStartDateTime: {tag: "(0040,4005)", name: Scheduled Procedure Step Start DateTime, vr: DT, vm: 1}
  MultipleCopiesFlag: {tag: "(0040,4006)", name: Multiple Copies Flag, vr: CS, vm: 1, retired: true}
  PerformedProcessingApplicationsCodeSequence: {tag: "(0040,4007)", name: Performed Processing Applications Code Sequence, vr: SQ, vm: 1, retired: true}
  ScheduledProcedureStepExpirationDateTime: {tag: "(0040,4008)", name: Scheduled Procedure Step Expiration DateTime, vr: DT, vm: 1}
  HumanPerformerCodeSequence: {tag: "(0040,4009)", name: Human Performer Code Sequence, vr: SQ, vm: 1}
  ScheduledProcedureStepModificationDateTime: {tag: "(0040,4010)", name: Scheduled Procedure Step Modification DateTime, vr: DT, vm: 1}
  ExpectedCompletionDateTime: {tag: "(0040,4011)", name: Expected Completion DateTime, vr: DT, vm: 1}
  ResultingGeneralPurposePerformedProcedureStepsSequence: {tag: "(0040,4015)", name: Resulting General Purpose Performed Procedure Steps Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedGeneralPurposeScheduledProcedureStepSequence: {tag: "(0040,4016)", name: Referenced General Purpose Scheduled Procedure Step Sequence, vr: SQ, vm: 1, retired: true}
  ScheduledWorkitemCodeSequence: {tag: "(0040,4018)", name: Scheduled Workitem Code Sequence, vr: SQ, vm: 1}
  PerformedWorkitemCodeSequence: {tag: "(0040,4019)", name: Performed Workitem Code Sequence, vr: SQ, vm: 1}
  InputAvailabilityFlag: {tag: "(0040,4020)", name: Input Availability Flag, vr: CS, vm: 1, retired: true}
  InputInformationSequence: {tag: "(0040,4021)", name: Input Information Sequence, vr: SQ, vm: 1}
  RelevantInformationSequence: {tag: "(0040,4022)", name: Relevant Information Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedGeneralPurposeScheduledProcedureStepTransactionUID: {tag: "(0040,4023)", name: Referenced General Purpose Scheduled Procedure Step Transaction UID, vr: UI, vm: 1, retired: true}
  ScheduledStationNameCodeSequence: {tag: "(0040,4025)", name: Scheduled Station Name Code Sequence, vr: SQ, vm: 1}
  ScheduledStationClassCodeSequence: {tag: "(0040,4026)", name: Scheduled Station Class Code Sequence, vr: SQ, vm: 1}
  ScheduledStationGeographicLocationCodeSequence: {tag: "(0040,4027)", name: Scheduled Station Geographic Location Code Sequence, vr: SQ, vm: 1}
  PerformedStationNameCodeSequence: {tag: "(0040,4028)", name: Performed Station Name Code Sequence, vr: SQ, vm: 1}
  PerformedStationClassCodeSequence: {tag: "(0040,4029)", name: Performed Station Class Code Sequence, vr: SQ, vm: 1}
  PerformedStationGeographicLocationCodeSequence: {tag: "(0040,4030)", name: Performed Station Geographic Location Code Sequence, vr: SQ, vm: 1}
  RequestedSubsequentWorkitemCodeSequence: {tag: "(0040,4031)", name: Requested Subsequent Workitem Code Sequence, vr: SQ, vm: 1, retired: true}
  NonDICOMOutputCodeSequence: {tag: "(0040,4032)", name: Non-DICOM Output Code Sequence, vr: SQ, vm: 1, retired: true}
  OutputInformationSequence: {tag: "(0040,4033)", name: Output Information Sequence, vr: SQ, vm: 1}
  ScheduledHumanPerformersSequence: {tag: "(0040,4034)", name: Scheduled Human Performers Sequence, vr: SQ, vm: 1}
  ActualHumanPerformersSequence: {tag: "(0040,4035)", name: Actual Human Performers Sequence, vr: SQ, vm: 1}
  HumanPerformerOrganization: {tag: "(0040,4036)", name: Human Performer's Organization, vr: LO, vm: 1}
  HumanPerformerName: {tag: "(0040,4037)", name: Human Performer's Name, vr: PN, vm: 1}
  RawDataHandling: {tag: "(0040,4040)", name: Raw Data Handling, vr: CS, vm: 1}
  InputReadinessState: {tag: "(0040,4041)", name: Input Readiness State, vr: CS, vm: 1}
  PerformedProcedureStepStartDateTime: {tag: "(0040,4050)", name: Performed Procedure Step Start DateTime, vr: DT, vm: 1}
  PerformedProcedureStepEndDateTime: {tag: "(0040,4051)", name: Performed Procedure Step End DateTime, vr: DT, vm: 1}
  ProcedureStepCancellationDateTime: {tag: "(0040,4052)", name: Procedure Step Cancellation DateTime, vr: DT, vm: 1}
  OutputDestinationSequence: {tag: "(0040,4070)", name: Output Destination Sequence, vr: SQ, vm: 1}
  DICOMStorageSequence: {tag: "(0040,4071)", name: DICOM Storage Sequence, vr: SQ, vm: 1}
  STOWRSStorageSequence: {tag: "(0040,4072)", name: STOW-RS Storage Sequence, vr: SQ, vm: 1}
  StorageURL: {tag: "(0040,4073)", name: Storage URL, vr: UR, vm: 1}
  XDSStorageSequence: {tag: "(0040,4074)", name: XDS Storage Sequence, vr: SQ, vm: 1}
  EntranceDoseInmGy: {tag: "(0040,8302)", name: Entrance Dose in mGy, vr: DS, vm: 1}
  EntranceDoseDerivation: {tag: "(0040,8303)", name: Entrance Dose Derivation, vr: CS, vm: 1}
  ParametricMapFrameTypeSequence: {tag: "(0040,9092)", name: Parametric Map Frame Type Sequence, vr: SQ, vm: 1}
  ReferencedImageRealWorldValueMappingSequence: {tag: "(0040,9094)", name: Referenced Image Real World Value Mapping Sequence, vr: SQ, vm: 1}
  RealWorldValueMappingSequence: {tag: "(0040,9096)", name: Real World Value Mapping Sequence, vr: SQ, vm: 1}
  PixelValueMappingCodeSequence: {tag: "(0040,9098)", name: Pixel Value Mapping Code Sequence, vr: SQ, vm: 1}
  LUTLabel: {tag: "(0040,9210)", name: LUT Label, vr: SH, vm: 1}
  RealWorldValueLastValueMapped: {tag: "(0040,9211)", name: Real World Value Last Value Mapped, vr: US or SS, vm: 1}
  RealWorldValueLUTData: {tag: "(0040,9212)", name: Real World Value LUT Data, vr: FD, vm: 1-n}
  DoubleFloatRealWorldValueLastValueMapped: {tag: "(0040,9213)", name: Double Float Real World Value Last Value Mapped, vr: FD, vm: 1}
  DoubleFloatRealWorldValueFirstValueMapped: {tag: "(0040,9214)", name: Double Float Real World Value First Value Mapped, vr: FD, vm: 1}
  RealWorldValueFirstValueMapped: {tag: "(0040,9216)", name: Real World Value First Value Mapped, vr: US or SS, vm: 1}
  QuantityDefinitionSequence: {tag: "(0040,9220)", name: Quantity Definition Sequence, vr: SQ, vm: 1}
  RealWorldValueIntercept: {tag: "(0040,9224)", name: Real World Value Intercept, vr: FD, vm: 1}
  RealWorldValueSlope: {tag: "(0040,9225)", name: Real World Value Slope, vr: FD, vm: 1}
  FindingsFlagTrial: {tag: "(0040,A007)", name: Findings Flag (Trial), vr: CS, vm: 1, retired: true}
  RelationshipType: {tag: "(0040,A010)", name: Relationship Type, vr: CS, vm: 1}
  FindingsSequenceTrial: {tag: "(0040,A020)", name: Findings Sequence (Trial), vr: SQ, vm: 1, retired: true}
  FindingsGroupUIDTrial: {tag: "(0040,A021)", name: Findings Group UID (Trial), vr: UI, vm: 1, retired: true}
  ReferencedFindingsGroupUIDTrial: {tag: "(0040,A022)", name: Referenced Findings Group UID (Trial), vr: UI, vm: 1, retired: true}
  FindingsGroupRecordingDateTrial: {tag: "(0040,A023)", name: Findings Group Recording Date (Trial), vr: DA, vm: 1, retired: true}
  FindingsGroupRecordingTimeTrial: {tag: "(0040,A024)", name: Findings Group Recording Time (Trial), vr: TM, vm: 1, retired: true}
  FindingsSourceCategoryCodeSequenceTrial: {tag: "(0040,A026)", name: Findings Source Category Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  VerifyingOrganization: {tag: "(0040,A027)", name: Verifying Organization, vr: LO, vm: 1}
  DocumentingOrganizationIdentifierCodeSequenceTrial: {tag: "(0040,A028)", name: Documenting Organization Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  VerificationDateTime: {tag: "(0040,A030)", name: Verification DateTime, vr: DT, vm: 1}
  ObservationDateTime: {tag: "(0040,A032)", name: Observation DateTime, vr: DT, vm: 1}
  ObservationStartDateTime: {tag: "(0040,A033)", name: Observation Start DateTime, vr: DT, vm: 1}
  EffectiveStartDateTime: {tag: "(0040,A034)", name: Effective Start DateTime, vr: DT, vm: 1}
  EffectiveStopDateTime: {tag: "(0040,A035)", name: Effective Stop DateTime, vr: DT, vm: 1}
  ValueType: {tag: "(0040,A040)", name: Value Type, vr: CS, vm: 1}
  ConceptNameCodeSequence: {tag: "(0040,A043)", name: Concept Name Code Sequence, vr: SQ, vm: 1}
  MeasurementPrecisionDescriptionTrial: {tag: "(0040,A047)", name: Measurement Precision Description (Trial), vr: LO, vm: 1, retired: true}
  ContinuityOfContent: {tag: "(0040,A050)", name: Continuity Of Content, vr: CS, vm: 1}
  UrgencyOrPriorityAlertsTrial: {tag: "(0040,A057)", name: Urgency or Priority Alerts (Trial), vr: CS, vm: 1-n, retired: true}
  SequencingIndicatorTrial: {tag: "(0040,A060)", name: Sequencing Indicator (Trial), vr: LO, vm: 1, retired: true}
  DocumentIdentifierCodeSequenceTrial: {tag: "(0040,A066)", name: Document Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  DocumentAuthorTrial: {tag: "(0040,A067)", name: Document Author (Trial), vr: PN, vm: 1, retired: true}
  DocumentAuthorIdentifierCodeSequenceTrial: {tag: "(0040,A068)", name: Document Author Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  IdentifierCodeSequenceTrial: {tag: "(0040,A070)", name: Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  VerifyingObserverSequence: {tag: "(0040,A073)", name: Verifying Observer Sequence, vr: SQ, vm: 1}
  ObjectBinaryIdentifierTrial: {tag: "(0040,A074)", name: Object Binary Identifier (Trial), vr: OB, vm: 1, retired: true}
  VerifyingObserverName: {tag: "(0040,A075)", name: Verifying Observer Name, vr: PN, vm: 1}
  DocumentingObserverIdentifierCodeSequenceTrial: {tag: "(0040,A076)", name: Documenting Observer Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AuthorObserverSequence: {tag: "(0040,A078)", name: Author Observer Sequence, vr: SQ, vm: 1}
  ParticipantSequence: {tag: "(0040,A07A)", name: Participant Sequence, vr: SQ, vm: 1}
  CustodialOrganizationSequence: {tag: "(0040,A07C)", name: Custodial Organization Sequence, vr: SQ, vm: 1}
  ParticipationType: {tag: "(0040,A080)", name: Participation Type, vr: CS, vm: 1}
  ParticipationDateTime: {tag: "(0040,A082)", name: Participation DateTime, vr: DT, vm: 1}
  ObserverType: {tag: "(0040,A084)", name: Observer Type, vr: CS, vm: 1}
  ProcedureIdentifierCodeSequenceTrial: {tag: "(0040,A085)", name: Procedure Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  VerifyingObserverIdentificationCodeSequence: {tag: "(0040,A088)", name: Verifying Observer Identification Code Sequence, vr: SQ, vm: 1}
  ObjectDirectoryBinaryIdentifierTrial: {tag: "(0040,A089)", name: Object Directory Binary Identifier (Trial), vr: OB, vm: 1, retired: true}
  EquivalentCDADocumentSequence: {tag: "(0040,A090)", name: Equivalent CDA Document Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedWaveformChannels: {tag: "(0040,A0B0)", name: Referenced Waveform Channels, vr: US, vm: 2-2n}
  DateOfDocumentOrVerbalTransactionTrial: {tag: "(0040,A110)", name: Date of Document or Verbal Transaction (Trial), vr: DA, vm: 1, retired: true}
  TimeOfDocumentCreationOrVerbalTransactionTrial: {tag: "(0040,A112)", name: Time of Document Creation or Verbal Transaction (Trial), vr: TM, vm: 1, retired: true}
  DateTime: {tag: "(0040,A120)", name: DateTime, vr: DT, vm: 1}
  Date: {tag: "(0040,A121)", name: Date, vr: DA, vm: 1}
  Time: {tag: "(0040,A122)", name: Time, vr: TM, vm: 1}
  PersonName: {tag: "(0040,A123)", name: Person Name, vr: PN, vm: 1}
  UID: {tag: "(0040,A124)", name: UID, vr: UI, vm: 1}
  ReportStatusIDTrial: {tag: "(0040,A125)", name: Report Status ID (Trial), vr: CS, vm: 2, retired: true}
  TemporalRangeType: {tag: "(0040,A130)", name: Temporal Range Type, vr: CS, vm: 1}
  ReferencedSamplePositions: {tag: "(0040,A132)", name: Referenced Sample Positions, vr: UL, vm: 1-n}
  ReferencedFrameNumbers: {tag: "(0040,A136)", name: Referenced Frame Numbers, vr: US, vm: 1-n, retired: true}
  ReferencedTimeOffsets: {tag: "(0040,A138)", name: Referenced Time Offsets, vr: DS, vm: 1-n}
  ReferencedDateTime: {tag: "(0040,A13A)", name: Referenced DateTime, vr: DT, vm: 1-n}
  TextValue: {tag: "(0040,A160)", name: Text Value, vr: UT, vm: 1}
  FloatingPointValue: {tag: "(0040,A161)", name: Floating Point Value, vr: FD, vm: 1-n}
  RationalNumeratorValue: {tag: "(0040,A162)", name: Rational Numerator Value, vr: SL, vm: 1-n}
  RationalDenominatorValue: {tag: "(0040,A163)", name: Rational Denominator Value, vr: UL, vm: 1-n}
  ObservationCategoryCodeSequenceTrial: {tag: "(0040,A167)", name: Observation Category Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  ConceptCodeSequence: {tag: "(0040,A168)", name: Concept Code Sequence, vr: SQ, vm: 1}
  BibliographicCitationTrial: {tag: "(0040,A16A)", name: Bibliographic Citation (Trial), vr: ST, vm: 1, retired: true}
  PurposeOfReferenceCodeSequence: {tag: "(0040,A170)", name: Purpose of Reference Code Sequence, vr: SQ, vm: 1}
  ObservationUID: {tag: "(0040,A171)", name: Observation UID, vr: UI, vm: 1}
  ReferencedObservationUIDTrial: {tag: "(0040,A172)", name: Referenced Observation UID (Trial), vr: UI, vm: 1, retired: true}
  ReferencedObservationClassTrial: {tag: "(0040,A173)", name: Referenced Observation Class (Trial), vr: CS, vm: 1, retired: true}
  ReferencedObjectObservationClassTrial: {tag: "(0040,A174)", name: Referenced Object Observation Class (Trial), vr: CS, vm: 1, retired: true}
  AnnotationGroupNumber: {tag: "(0040,A180)", name: Annotation Group Number, vr: US, vm: 1}
  ObservationDateTrial: {tag: "(0040,A192)", name: Observation Date (Trial), vr: DA, vm: 1, retired: true}
  ObservationTimeTrial: {tag: "(0040,A193)", name: Observation Time (Trial), vr: TM, vm: 1, retired: true}
  MeasurementAutomationTrial: {tag: "(0040,A194)", name: Measurement Automation (Trial), vr: CS, vm: 1, retired: true}
  ModifierCodeSequence: {tag: "(0040,A195)", name: Modifier Code Sequence, vr: SQ, vm: 1}
  IdentificationDescriptionTrial: {tag: "(0040,A224)", name: Identification Description (Trial), vr: ST, vm: 1, retired: true}
  CoordinatesSetGeometricTypeTrial: {tag: "(0040,A290)", name: Coordinates Set Geometric Type (Trial), vr: CS, vm: 1, retired: true}
  AlgorithmCodeSequenceTrial: {tag: "(0040,A296)", name: Algorithm Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  AlgorithmDescriptionTrial: {tag: "(0040,A297)", name: Algorithm Description (Trial), vr: ST, vm: 1, retired: true}
  PixelCoordinatesSetTrial: {tag: "(0040,A29A)", name: Pixel Coordinates Set (Trial), vr: SL, vm: 2-2n, retired: true}
  MeasuredValueSequence: {tag: "(0040,A300)", name: Measured Value Sequence, vr: SQ, vm: 1}
  NumericValueQualifierCodeSequence: {tag: "(0040,A301)", name: Numeric Value Qualifier Code Sequence, vr: SQ, vm: 1}
  CurrentObserverTrial: {tag: "(0040,A307)", name: Current Observer (Trial), vr: PN, vm: 1, retired: true}
  NumericValue: {tag: "(0040,A30A)", name: Numeric Value, vr: DS, vm: 1-n}
  ReferencedAccessionSequenceTrial: {tag: "(0040,A313)", name: Referenced Accession Sequence (Trial), vr: SQ, vm: 1, retired: true}
  ReportStatusCommentTrial: {tag: "(0040,A33A)", name: Report Status Comment (Trial), vr: ST, vm: 1, retired: true}
  ProcedureContextSequenceTrial: {tag: "(0040,A340)", name: Procedure Context Sequence (Trial), vr: SQ, vm: 1, retired: true}
  VerbalSourceTrial: {tag: "(0040,A352)", name: Verbal Source (Trial), vr: PN, vm: 1, retired: true}
  AddressTrial: {tag: "(0040,A353)", name: Address (Trial), vr: ST, vm: 1, retired: true}
  TelephoneNumberTrial: {tag: "(0040,A354)", name: Telephone Number (Trial), vr: LO, vm: 1, retired: true}
  VerbalSourceIdentifierCodeSequenceTrial: {tag: "(0040,A358)", name: Verbal Source Identifier Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  PredecessorDocumentsSequence: {tag: "(0040,A360)", name: Predecessor Documents Sequence, vr: SQ, vm: 1}
  ReferencedRequestSequence: {tag: "(0040,A370)", name: Referenced Request Sequence, vr: SQ, vm: 1}
  PerformedProcedureCodeSequence: {tag: "(0040,A372)", name: Performed Procedure Code Sequence, vr: SQ, vm: 1}
  CurrentRequestedProcedureEvidenceSequence: {tag: "(0040,A375)", name: Current Requested Procedure Evidence Sequence, vr: SQ, vm: 1}
  ReportDetailSequenceTrial: {tag: "(0040,A380)", name: Report Detail Sequence (Trial), vr: SQ, vm: 1, retired: true}
  PertinentOtherEvidenceSequence: {tag: "(0040,A385)", name: Pertinent Other Evidence Sequence, vr: SQ, vm: 1}
  HL7StructuredDocumentReferenceSequence: {tag: "(0040,A390)", name: HL7 Structured Document Reference Sequence, vr: SQ, vm: 1}
  ObservationSubjectUIDTrial: {tag: "(0040,A402)", name: Observation Subject UID (Trial), vr: UI, vm: 1, retired: true}
  ObservationSubjectClassTrial: {tag: "(0040,A403)", name: Observation Subject Class (Trial), vr: CS, vm: 1, retired: true}
  ObservationSubjectTypeCodeSequenceTrial: {tag: "(0040,A404)", name: Observation Subject Type Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  CompletionFlag: {tag: "(0040,A491)", name: Completion Flag, vr: CS, vm: 1}
  CompletionFlagDescription: {tag: "(0040,A492)", name: Completion Flag Description, vr: LO, vm: 1}
  VerificationFlag: {tag: "(0040,A493)", name: Verification Flag, vr: CS, vm: 1}
  ArchiveRequested: {tag: "(0040,A494)", name: Archive Requested, vr: CS, vm: 1}
  PreliminaryFlag: {tag: "(0040,A496)", name: Preliminary Flag, vr: CS, vm: 1}
  ContentTemplateSequence: {tag: "(0040,A504)", name: Content Template Sequence, vr: SQ, vm: 1}
  IdenticalDocumentsSequence: {tag: "(0040,A525)", name: Identical Documents Sequence, vr: SQ, vm: 1}
  ObservationSubjectContextFlagTrial: {tag: "(0040,A600)", name: Observation Subject Context Flag (Trial), vr: CS, vm: 1, retired: true}
  ObserverContextFlagTrial: {tag: "(0040,A601)", name: Observer Context Flag (Trial), vr: CS, vm: 1, retired: true}
  ProcedureContextFlagTrial: {tag: "(0040,A603)", name: Procedure Context Flag (Trial), vr: CS, vm: 1, retired: true}
  ContentSequence: {tag: "(0040,A730)", name: Content Sequence, vr: SQ, vm: 1}
  RelationshipSequenceTrial: {tag: "(0040,A731)", name: Relationship Sequence (Trial), vr: SQ, vm: 1, retired: true}
  RelationshipTypeCodeSequenceTrial: {tag: "(0040,A732)", name: Relationship Type Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  LanguageCodeSequenceTrial: {tag: "(0040,A744)", name: Language Code Sequence (Trial), vr: SQ, vm: 1, retired: true}
  TabulatedValuesSequence: {tag: "(0040,A801)", name: Tabulated Values Sequence, vr: SQ, vm: 1}
  NumberOfTableRows: {tag: "(0040,A802)", name: Number of Table Rows, vr: UL, vm: 1}
  NumberOfTableColumns: {tag: "(0040,A803)", name: Number of Table Columns, vr: UL, vm: 1}
  TableRowNumber: {tag: "(0040,A804)", name: Table Row Number, vr: UL, vm: 1}
  TableColumnNumber: {tag: "(0040,A805)", name: Table Column Number, vr: UL, vm: 1}
  TableRowDefinitionSequence: {tag: "(0040,A806)", name: Table Row Definition Sequence, vr: SQ, vm: 1}
  TableColumnDefinitionSequence: {tag: "(0040,A807)", name: Table Column Definition Sequence, vr: SQ, vm: 1}
  CellValuesSequence: {tag: "(0040,A808)", name: Cell Values Sequence, vr: SQ, vm: 1}
  UniformResourceLocatorTrial: {tag: "(0040,A992)", name: Uniform Resource Locator (Trial), vr: ST, vm: 1, retired: true}
  WaveformAnnotationSequence: {tag: "(0040,B020)", name: Waveform Annotation Sequence, vr: SQ, vm: 1}
  StructuredWaveformAnnotationSequence: {tag: "(0040,B030)", name: Structured Waveform Annotation Sequence, vr: SQ, vm: 1}
  WaveformAnnotationDisplaySelectionSequence: {tag: "(0040,B031)", name: Waveform Annotation Display Selection Sequence, vr: SQ, vm: 1}
  ReferencedMontageIndex: {tag: "(0040,B032)", name: Referenced Montage Index, vr: US, vm: 1}
  WaveformTextualAnnotationSequence: {tag: "(0040,B033)", name: Waveform Textual Annotation Sequence, vr: SQ, vm: 1}
  AnnotationDateTime: {tag: "(0040,B034)", name: Annotation DateTime, vr: DT, vm: 1}
  DisplayedWaveformSegmentSequence: {tag: "(0040,B035)", name: Displayed Waveform Segment Sequence, vr: SQ, vm: 1}
  SegmentDefinitionDateTime: {tag: "(0040,B036)", name: Segment Definition DateTime, vr: DT, vm: 1}
  MontageActivationSequence: {tag: "(0040,B037)", name: Montage Activation Sequence, vr: SQ, vm: 1}
  MontageActivationTimeOffset: {tag: "(0040,B038)", name: Montage Activation Time Offset, vr: DS, vm: 1}
  WaveformMontageSequence: {tag: "(0040,B039)", name: Waveform Montage Sequence, vr: SQ, vm: 1}
  ReferencedMontageChannelNumber: {tag: "(0040,B03A)", name: Referenced Montage Channel Number, vr: IS, vm: 1}
  MontageName: {tag: "(0040,B03B)", name: Montage Name, vr: LT, vm: 1}
  MontageChannelSequence: {tag: "(0040,B03C)", name: Montage Channel Sequence, vr: SQ, vm: 1}
  MontageIndex: {tag: "(0040,B03D)", name: Montage Index, vr: US, vm: 1}
  MontageChannelNumber: {tag: "(0040,B03E)", name: Montage Channel Number, vr: IS, vm: 1}
  MontageChannelLabel: {tag: "(0040,B03F)", name: Montage Channel Label, vr: LO, vm: 1}
  MontageChannelSourceCodeSequence: {tag: "(0040,B040)", name: Montage Channel Source Code Sequence, vr: SQ, vm: 1}
  ContributingChannelSourcesSequence: {tag: "(0040,B041)", name: Contributing Channel Sources Sequence, vr: SQ, vm: 1}
  ChannelWeight: {tag: "(0040,B042)", name: Channel Weight, vr: FL, vm: 1}
  TemplateIdentifier: {tag: "(0040,DB00)", name: Template Identifier, vr: CS, vm: 1}
  TemplateVersion: {tag: "(0040,DB06)", name: Template Version, vr: DT, vm: 1, retired: true}
  TemplateLocalVersion: {tag: "(0040,DB07)", name: Template Local Version, vr: DT, vm: 1, retired: true}
  TemplateExtensionFlag: {tag: "(0040,DB0B)", name: Template Extension Flag, vr: CS, vm: 1, retired: true}
  TemplateExtensionOrganizationUID: {tag: "(0040,DB0C)", name: Template Extension Organization UID, vr: UI, vm: 1, retired: true}
  TemplateExtensionCreatorUID: {tag: "(0040,DB0D)", name: Template Extension Creator UID, vr: UI, vm: 1, retired: true}
  ReferencedContentItemIdentifier: {tag: "(0040,DB73)", name: Referenced Content Item Identifier, vr: UL, vm: 1-n}
  HL7InstanceIdentifier: {tag: "(0040,E001)", name: HL7 Instance Identifier, vr: ST, vm: 1}
  HL7DocumentEffectiveTime: {tag: "(0040,E004)", name: HL7 Document Effective Time, vr: DT, vm: 1}
  HL7DocumentTypeCodeSequence: {tag: "(0040,E006)", name: HL7 Document Type Code Sequence, vr: SQ, vm: 1}
  DocumentClassCodeSequence: {tag: "(0040,E008)", name: Document Class Code Sequence, vr: SQ, vm: 1}
  RetrieveURI: {tag: "(0040,E010)", name: Retrieve URI, vr: UR, vm: 1}
  RetrieveLocationUID: {tag: "(0040,E011)", name: Retrieve Location UID, vr: UI, vm: 1}
  TypeOfInstances: {tag: "(0040,E020)", name: Type of Instances, vr: CS, vm: 1}
  DICOMRetrievalSequence: {tag: "(0040,E021)", name: DICOM Retrieval Sequence, vr: SQ, vm: 1}
  DICOMMediaRetrievalSequence: {tag: "(0040,E022)", name: DICOM Media Retrieval Sequence, vr: SQ, vm: 1}
  WADORetrievalSequence: {tag: "(0040,E023)", name: WADO Retrieval Sequence, vr: SQ, vm: 1}
  XDSRetrievalSequence: {tag: "(0040,E024)", name: XDS Retrieval Sequence, vr: SQ, vm: 1}
  WADORSRetrievalSequence: {tag: "(0040,E025)", name: WADO-RS Retrieval Sequence, vr: SQ, vm: 1}
  RepositoryUniqueID: {tag: "(0040,E030)", name: Repository Unique ID, vr: UI, vm: 1}
  HomeCommunityID: {tag: "(0040,E031)", name: Home Community ID, vr: UI, vm: 1}
  DocumentTitle: {tag: "(0042,0010)", name: Document Title, vr: ST, vm: 1}
  EncapsulatedDocument: {tag: "(0042,0011)", name: Encapsulated Document, vr: OB, vm: 1}
  MIMETypeOfEncapsulatedDocument: {tag: "(0042,0012)", name: MIME Type of Encapsulated Document, vr: LO, vm: 1}
  SourceInstanceSequence: {tag: "(0042,0013)", name: Source Instance Sequence, vr: SQ, vm: 1}
  ListOfMIMETypes: {tag: "(0042,0014)", name: List of MIME Types, vr: LO, vm: 1-n}
  EncapsulatedDocumentLength: {tag: "(0042,0015)", name: Encapsulated Document Length, vr: UL, vm: 1}
  ProductPackageIdentifier: {tag: "(0044,0001)", name: Product Package Identifier, vr: ST, vm: 1}
  SubstanceAdministrationApproval: {tag: "(0044,0002)", name: Substance Administration Approval, vr: CS, vm: 1}
  ApprovalStatusFurtherDescription: {tag: "(0044,0003)", name: Approval Status Further Description, vr: LT, vm: 1}
  ApprovalStatusDateTime: {tag: "(0044,0004)", name: Approval Status DateTime, vr: DT, vm: 1}
  ProductTypeCodeSequence: {tag: "(0044,0007)", name: Product Type Code Sequence, vr: SQ, vm: 1}
  ProductName: {tag: "(0044,0008)", name: Product Name, vr: LO, vm: 1-n}
  ProductDescription: {tag: "(0044,0009)", name: Product Description, vr: LT, vm: 1}
  ProductLotIdentifier: {tag: "(0044,000A)", name: Product Lot Identifier, vr: LO, vm: 1}
  ProductExpirationDateTime: {tag: "(0044,000B)", name: Product Expiration DateTime, vr: DT, vm: 1}
  SubstanceAdministrationDateTime: {tag: "(0044,0010)", name: Substance Administration DateTime, vr: DT, vm: 1}
  SubstanceAdministrationNotes: {tag: "(0044,0011)", name: Substance Administration Notes, vr: LO, vm: 1}
  SubstanceAdministrationDeviceID: {tag: "(0044,0012)", name: Substance Administration Device ID, vr: LO, vm: 1}
  ProductParameterSequence: {tag: "(0044,0013)", name: Product Parameter Sequence, vr: SQ, vm: 1}
  SubstanceAdministrationParameterSequence: {tag: "(0044,0019)", name: Substance Administration Parameter Sequence, vr: SQ, vm: 1}
  ApprovalSequence: {tag: "(0044,0100)", name: Approval Sequence, vr: SQ, vm: 1}
  AssertionCodeSequence: {tag: "(0044,0101)", name: Assertion Code Sequence, vr: SQ, vm: 1}
  AssertionUID: {tag: "(0044,0102)", name: Assertion UID, vr: UI, vm: 1}
  AsserterIdentificationSequence: {tag: "(0044,0103)", name: Asserter Identification Sequence, vr: SQ, vm: 1}
  AssertionDateTime: {tag: "(0044,0104)", name: Assertion DateTime, vr: DT, vm: 1}
  AssertionExpirationDateTime: {tag: "(0044,0105)", name: Assertion Expiration DateTime, vr: DT, vm: 1}
  AssertionComments: {tag: "(0044,0106)", name: Assertion Comments, vr: UT, vm: 1}
  RelatedAssertionSequence: {tag: "(0044,0107)", name: Related Assertion Sequence, vr: SQ, vm: 1}
  ReferencedAssertionUID: {tag: "(0044,0108)", name: Referenced Assertion UID, vr: UI, vm: 1}
  ApprovalSubjectSequence: {tag: "(0044,0109)", name: Approval Subject Sequence, vr: SQ, vm: 1}
  OrganizationalRoleCodeSequence: {tag: "(0044,010A)", name: Organizational Role Code Sequence, vr: SQ, vm: 1}
  RTAssertionsSequence: {tag: "(0044,0110)", name: RT Assertions Sequence, vr: SQ, vm: 1}
  LensDescription: {tag: "(0046,0012)", name: Lens Description, vr: LO, vm: 1}
  RightLensSequence: {tag: "(0046,0014)", name: Right Lens Sequence, vr: SQ, vm: 1}
  LeftLensSequence: {tag: "(0046,0015)", name: Left Lens Sequence, vr: SQ, vm: 1}
  UnspecifiedLateralityLensSequence: {tag: "(0046,0016)", name: Unspecified Laterality Lens Sequence, vr: SQ, vm: 1}
  CylinderSequence: {tag: "(0046,0018)", name: Cylinder Sequence, vr: SQ, vm: 1}
  PrismSequence: {tag: "(0046,0028)", name: Prism Sequence, vr: SQ, vm: 1}
  HorizontalPrismPower: {tag: "(0046,0030)", name: Horizontal Prism Power, vr: FD, vm: 1}
  HorizontalPrismBase: {tag: "(0046,0032)", name: Horizontal Prism Base, vr: CS, vm: 1}
  VerticalPrismPower: {tag: "(0046,0034)", name: Vertical Prism Power, vr: FD, vm: 1}
  VerticalPrismBase: {tag: "(0046,0036)", name: Vertical Prism Base, vr: CS, vm: 1}
  LensSegmentType: {tag: "(0046,0038)", name: Lens Segment Type, vr: CS, vm: 1}
  OpticalTransmittance: {tag: "(0046,0040)", name: Optical Transmittance, vr: FD, vm: 1}
  ChannelWidth: {tag: "(0046,0042)", name: Channel Width, vr: FD, vm: 1}
  PupilSize: {tag: "(0046,0044)", name: Pupil Size, vr: FD, vm: 1}
  CornealSize: {tag: "(0046,0046)", name: Corneal Size, vr: FD, vm: 1}
  CornealSizeSequence: {tag: "(0046,0047)", name: Corneal Size Sequence, vr: SQ, vm: 1}
  AutorefractionRightEyeSequence: {tag: "(0046,0050)", name: Autorefraction Right Eye Sequence, vr: SQ, vm: 1}
  AutorefractionLeftEyeSequence: {tag: "(0046,0052)", name: Autorefraction Left Eye Sequence, vr: SQ, vm: 1}
  DistancePupillaryDistance: {tag: "(0046,0060)", name: Distance Pupillary Distance, vr: FD, vm: 1}
  NearPupillaryDistance: {tag: "(0046,0062)", name: Near Pupillary Distance, vr: FD, vm: 1}
  IntermediatePupillaryDistance: {tag: "(0046,0063)", name: Intermediate Pupillary Distance, vr: FD, vm: 1}
  OtherPupillaryDistance: {tag: "(0046,0064)", name: Other Pupillary Distance, vr: FD, vm: 1}
  KeratometryRightEyeSequence: {tag: "(0046,0070)", name: Keratometry Right Eye Sequence, vr: SQ, vm: 1}
  KeratometryLeftEyeSequence: {tag: "(0046,0071)", name: Keratometry Left Eye Sequence, vr: SQ, vm: 1}
  SteepKeratometricAxisSequence: {tag: "(0046,0074)", name: Steep Keratometric Axis Sequence, vr: SQ, vm: 1}
  RadiusOfCurvature: {tag: "(0046,0075)", name: Radius of Curvature, vr: FD, vm: 1}
  KeratometricPower: {tag: "(0046,0076)", name: Keratometric Power, vr: FD, vm: 1}
  KeratometricAxis: {tag: "(0046,0077)", name: Keratometric Axis, vr: FD, vm: 1}
  FlatKeratometricAxisSequence: {tag: "(0046,0080)", name: Flat Keratometric Axis Sequence, vr: SQ, vm: 1}
  BackgroundColor: {tag: "(0046,0092)", name: Background Color, vr: CS, vm: 1}
  Optotype: {tag: "(0046,0094)", name: Optotype, vr: CS, vm: 1}
  OptotypePresentation: {tag: "(0046,0095)", name: Optotype Presentation, vr: CS, vm: 1}
  SubjectiveRefractionRightEyeSequence: {tag: "(0046,0097)", name: Subjective Refraction Right Eye Sequence, vr: SQ, vm: 1}
  SubjectiveRefractionLeftEyeSequence: {tag: "(0046,0098)", name: Subjective Refraction Left Eye Sequence, vr: SQ, vm: 1}
  AddNearSequence: {tag: "(0046,0100)", name: Add Near Sequence, vr: SQ, vm: 1}
  AddIntermediateSequence: {tag: "(0046,0101)", name: Add Intermediate Sequence, vr: SQ, vm: 1}
  AddOtherSequence: {tag: "(0046,0102)", name: Add Other Sequence, vr: SQ, vm: 1}
  AddPower: {tag: "(0046,0104)", name: Add Power, vr: FD, vm: 1}
  ViewingDistance: {tag: "(0046,0106)", name: Viewing Distance, vr: FD, vm: 1}
  CorneaMeasurementsSequence: {tag: "(0046,0110)", name: Cornea Measurements Sequence, vr: SQ, vm: 1}
  SourceOfCorneaMeasurementDataCodeSequence: {tag: "(0046,0111)", name: Source of Cornea Measurement Data Code Sequence, vr: SQ, vm: 1}
  SteepCornealAxisSequence: {tag: "(0046,0112)", name: Steep Corneal Axis Sequence, vr: SQ, vm: 1}
  FlatCornealAxisSequence: {tag: "(0046,0113)", name: Flat Corneal Axis Sequence, vr: SQ, vm: 1}
  CornealPower: {tag: "(0046,0114)", name: Corneal Power, vr: FD, vm: 1}
  CornealAxis: {tag: "(0046,0115)", name: Corneal Axis, vr: FD, vm: 1}
  CorneaMeasurementMethodCodeSequence: {tag: "(0046,0116)", name: Cornea Measurement Method Code Sequence, vr: SQ, vm: 1}
  RefractiveIndexOfCornea: {tag: "(0046,0117)", name: Refractive Index of Cornea, vr: FL, vm: 1}
  RefractiveIndexOfAqueousHumor: {tag: "(0046,0118)", name: Refractive Index of Aqueous Humor, vr: FL, vm: 1}
  VisualAcuityTypeCodeSequence: {tag: "(0046,0121)", name: Visual Acuity Type Code Sequence, vr: SQ, vm: 1}
  VisualAcuityRightEyeSequence: {tag: "(0046,0122)", name: Visual Acuity Right Eye Sequence, vr: SQ, vm: 1}
  VisualAcuityLeftEyeSequence: {tag: "(0046,0123)", name: Visual Acuity Left Eye Sequence, vr: SQ, vm: 1}
  VisualAcuityBothEyesOpenSequence: {tag: "(0046,0124)", name: Visual Acuity Both Eyes Open Sequence, vr: SQ, vm: 1}
  ViewingDistanceType: {tag: "(0046,0125)", name: Viewing Distance Type, vr: CS, vm: 1}
  VisualAcuityModifiers: {tag: "(0046,0135)", name: Visual Acuity Modifiers, vr: SS, vm: 2}
  DecimalVisualAcuity: {tag: "(0046,0137)", name: Decimal Visual Acuity, vr: FD, vm: 1}
  OptotypeDetailedDefinition: {tag: "(0046,0139)", name: Optotype Detailed Definition, vr: LO, vm: 1}
  ReferencedRefractiveMeasurementsSequence: {tag: "(0046,0145)", name: Referenced Refractive Measurements Sequence, vr: SQ, vm: 1}
  SpherePower: {tag: "(0046,0146)", name: Sphere Power, vr: FD, vm: 1}
  CylinderPower: {tag: "(0046,0147)", name: Cylinder Power, vr: FD, vm: 1}
  CornealTopographySurface: {tag: "(0046,0201)", name: Corneal Topography Surface, vr: CS, vm: 1}
  CornealVertexLocation: {tag: "(0046,0202)", name: Corneal Vertex Location, vr: FL, vm: 2}
  PupilCentroidXCoordinate: {tag: "(0046,0203)", name: Pupil Centroid X-Coordinate, vr: FL, vm: 1}
  PupilCentroidYCoordinate: {tag: "(0046,0204)", name: Pupil Centroid Y-Coordinate, vr: FL, vm: 1}
  EquivalentPupilRadius: {tag: "(0046,0205)", name: Equivalent Pupil Radius, vr: FL, vm: 1}
  CornealTopographyMapTypeCodeSequence: {tag: "(0046,0207)", name: Corneal Topography Map Type Code Sequence, vr: SQ, vm: 1}
  VerticesOfTheOutlineOfPupil: {tag: "(0046,0208)", name: Vertices of the Outline of Pupil, vr: IS, vm: 2-2n}
  CornealTopographyMappingNormalsSequence: {tag: "(0046,0210)", name: Corneal Topography Mapping Normals Sequence, vr: SQ, vm: 1}
  MaximumCornealCurvatureSequence: {tag: "(0046,0211)", name: Maximum Corneal Curvature Sequence, vr: SQ, vm: 1}
  MaximumCornealCurvature: {tag: "(0046,0212)", name: Maximum Corneal Curvature, vr: FL, vm: 1}
  MaximumCornealCurvatureLocation: {tag: "(0046,0213)", name: Maximum Corneal Curvature Location, vr: FL, vm: 2}
  MinimumKeratometricSequence: {tag: "(0046,0215)", name: Minimum Keratometric Sequence, vr: SQ, vm: 1}
  SimulatedKeratometricCylinderSequence: {tag: "(0046,0218)", name: Simulated Keratometric Cylinder Sequence, vr: SQ, vm: 1}
  AverageCornealPower: {tag: "(0046,0220)", name: Average Corneal Power, vr: FL, vm: 1}
  CornealISValue: {tag: "(0046,0224)", name: Corneal I-S Value, vr: FL, vm: 1}
  AnalyzedArea: {tag: "(0046,0227)", name: Analyzed Area, vr: FL, vm: 1}
  SurfaceRegularityIndex: {tag: "(0046,0230)", name: Surface Regularity Index, vr: FL, vm: 1}
  SurfaceAsymmetryIndex: {tag: "(0046,0232)", name: Surface Asymmetry Index, vr: FL, vm: 1}
  CornealEccentricityIndex: {tag: "(0046,0234)", name: Corneal Eccentricity Index, vr: FL, vm: 1}
  KeratoconusPredictionIndex: {tag: "(0046,0236)", name: Keratoconus Prediction Index, vr: FL, vm: 1}
  DecimalPotentialVisualAcuity: {tag: "(0046,0238)", name: Decimal Potential Visual Acuity, vr: FL, vm: 1}
  CornealTopographyMapQualityEvaluation: {tag: "(0046,0242)", name: Corneal Topography Map Quality Evaluation, vr: CS, vm: 1}
  SourceImageCornealProcessedDataSequence: {tag: "(0046,0244)", name: Source Image Corneal Processed Data Sequence, vr: SQ, vm: 1}
  CornealPointLocation: {tag: "(0046,0247)", name: Corneal Point Location, vr: FL, vm: 3}
  CornealPointEstimated: {tag: "(0046,0248)", name: Corneal Point Estimated, vr: CS, vm: 1}
  AxialPower: {tag: "(0046,0249)", name: Axial Power, vr: FL, vm: 1}
  TangentialPower: {tag: "(0046,0250)", name: Tangential Power, vr: FL, vm: 1}
  RefractivePower: {tag: "(0046,0251)", name: Refractive Power, vr: FL, vm: 1}
  RelativeElevation: {tag: "(0046,0252)", name: Relative Elevation, vr: FL, vm: 1}
  CornealWavefront: {tag: "(0046,0253)", name: Corneal Wavefront, vr: FL, vm: 1}
  ImagedVolumeWidth: {tag: "(0048,0001)", name: Imaged Volume Width, vr: FL, vm: 1}
  ImagedVolumeHeight: {tag: "(0048,0002)", name: Imaged Volume Height, vr: FL, vm: 1}
  ImagedVolumeDepth: {tag: "(0048,0003)", name: Imaged Volume Depth, vr: FL, vm: 1}
  TotalPixelMatrixColumns: {tag: "(0048,0006)", name: Total Pixel Matrix Columns, vr: UL, vm: 1}
  TotalPixelMatrixRows: {tag: "(0048,0007)", name: Total Pixel Matrix Rows, vr: UL, vm: 1}
  TotalPixelMatrixOriginSequence: {tag: "(0048,0008)", name: Total Pixel Matrix Origin Sequence, vr: SQ, vm: 1}
  SpecimenLabelInImage: {tag: "(0048,0010)", name: Specimen Label in Image, vr: CS, vm: 1}
  FocusMethod: {tag: "(0048,0011)", name: Focus Method, vr: CS, vm: 1}
  ExtendedDepthOfField: {tag: "(0048,0012)", name: Extended Depth of Field, vr: CS, vm: 1}
  NumberOfFocalPlanes: {tag: "(0048,0013)", name: Number of Focal Planes, vr: US, vm: 1}
  DistanceBetweenFocalPlanes: {tag: "(0048,0014)", name: Distance Between Focal Planes, vr: FL, vm: 1}
  RecommendedAbsentPixelCIELabValue: {tag: "(0048,0015)", name: Recommended Absent Pixel CIELab Value, vr: US, vm: 3}
  IlluminatorTypeCodeSequence: {tag: "(0048,0100)", name: Illuminator Type Code Sequence, vr: SQ, vm: 1}
  ImageOrientationSlide: {tag: "(0048,0102)", name: Image Orientation (Slide), vr: DS, vm: 6}
  OpticalPathSequence: {tag: "(0048,0105)", name: Optical Path Sequence, vr: SQ, vm: 1}
  OpticalPathIdentifier: {tag: "(0048,0106)", name: Optical Path Identifier, vr: SH, vm: 1}
  OpticalPathDescription: {tag: "(0048,0107)", name: Optical Path Description, vr: ST, vm: 1}
  IlluminationColorCodeSequence: {tag: "(0048,0108)", name: Illumination Color Code Sequence, vr: SQ, vm: 1}
  SpecimenReferenceSequence: {tag: "(0048,0110)", name: Specimen Reference Sequence, vr: SQ, vm: 1}
  CondenserLensPower: {tag: "(0048,0111)", name: Condenser Lens Power, vr: DS, vm: 1}
  ObjectiveLensPower: {tag: "(0048,0112)", name: Objective Lens Power, vr: DS, vm: 1}
  ObjectiveLensNumericalAperture: {tag: "(0048,0113)", name: Objective Lens Numerical Aperture, vr: DS, vm: 1}
  ConfocalMode: {tag: "(0048,0114)", name: Confocal Mode, vr: CS, vm: 1}
  TissueLocation: {tag: "(0048,0115)", name: Tissue Location, vr: CS, vm: 1}
  ConfocalMicroscopyImageFrameTypeSequence: {tag: "(0048,0116)", name: Confocal Microscopy Image Frame Type Sequence, vr: SQ, vm: 1}
  ImageAcquisitionDepth: {tag: "(0048,0117)", name: Image Acquisition Depth, vr: FD, vm: 1}
  PaletteColorLookupTableSequence: {tag: "(0048,0120)", name: Palette Color Lookup Table Sequence, vr: SQ, vm: 1}
  ReferencedImageNavigationSequence: {tag: "(0048,0200)", name: Referenced Image Navigation Sequence, vr: SQ, vm: 1, retired: true}
  TopLeftHandCornerOfLocalizerArea: {tag: "(0048,0201)", name: Top Left Hand Corner of Localizer Area, vr: US, vm: 2, retired: true}
  BottomRightHandCornerOfLocalizerArea: {tag: "(0048,0202)", name: Bottom Right Hand Corner of Localizer Area, vr: US, vm: 2, retired: true}
  OpticalPathIdentificationSequence: {tag: "(0048,0207)", name: Optical Path Identification Sequence, vr: SQ, vm: 1}
  PlanePositionSlideSequence: {tag: "(0048,021A)", name: Plane Position (Slide) Sequence, vr: SQ, vm: 1}
  ColumnPositionInTotalImagePixelMatrix: {tag: "(0048,021E)", name: Column Position In Total Image Pixel Matrix, vr: SL, vm: 1}
  RowPositionInTotalImagePixelMatrix: {tag: "(0048,021F)", name: Row Position In Total Image Pixel Matrix, vr: SL, vm: 1}
  PixelOriginInterpretation: {tag: "(0048,0301)", name: Pixel Origin Interpretation, vr: CS, vm: 1}
  NumberOfOpticalPaths: {tag: "(0048,0302)", name: Number of Optical Paths, vr: UL, vm: 1}
  TotalPixelMatrixFocalPlanes: {tag: "(0048,0303)", name: Total Pixel Matrix Focal Planes, vr: UL, vm: 1}
  TilesOverlap: {tag: "(0048,0304)", name: Tiles Overlap, vr: CS, vm: 1}
  CalibrationImage: {tag: "(0050,0004)", name: Calibration Image, vr: CS, vm: 1}
  DeviceSequence: {tag: "(0050,0010)", name: Device Sequence, vr: SQ, vm: 1}
  ContainerComponentTypeCodeSequence: {tag: "(0050,0012)", name: Container Component Type Code Sequence, vr: SQ, vm: 1}
  ContainerComponentThickness: {tag: "(0050,0013)", name: Container Component Thickness, vr: FD, vm: 1}
  DeviceLength: {tag: "(0050,0014)", name: Device Length, vr: DS, vm: 1}
  ContainerComponentWidth: {tag: "(0050,0015)", name: Container Component Width, vr: FD, vm: 1}
  DeviceDiameter: {tag: "(0050,0016)", name: Device Diameter, vr: DS, vm: 1}
  DeviceDiameterUnits: {tag: "(0050,0017)", name: Device Diameter Units, vr: CS, vm: 1}
  DeviceVolume: {tag: "(0050,0018)", name: Device Volume, vr: DS, vm: 1}
  InterMarkerDistance: {tag: "(0050,0019)", name: Inter-Marker Distance, vr: DS, vm: 1}
  ContainerComponentMaterial: {tag: "(0050,001A)", name: Container Component Material, vr: CS, vm: 1}
  ContainerComponentID: {tag: "(0050,001B)", name: Container Component ID, vr: LO, vm: 1}
  ContainerComponentLength: {tag: "(0050,001C)", name: Container Component Length, vr: FD, vm: 1}
  ContainerComponentDiameter: {tag: "(0050,001D)", name: Container Component Diameter, vr: FD, vm: 1}
  ContainerComponentDescription: {tag: "(0050,001E)", name: Container Component Description, vr: LO, vm: 1}
  DeviceDescription: {tag: "(0050,0020)", name: Device Description, vr: LO, vm: 1}
  LongDeviceDescription: {tag: "(0050,0021)", name: Long Device Description, vr: ST, vm: 1}
  ContrastBolusIngredientPercentByVolume: {tag: "(0052,0001)", name: Contrast/Bolus Ingredient Percent by Volume, vr: FL, vm: 1}
  OCTFocalDistance: {tag: "(0052,0002)", name: OCT Focal Distance, vr: FD, vm: 1}
  BeamSpotSize: {tag: "(0052,0003)", name: Beam Spot Size, vr: FD, vm: 1}
  EffectiveRefractiveIndex: {tag: "(0052,0004)", name: Effective Refractive Index, vr: FD, vm: 1}
  OCTAcquisitionDomain: {tag: "(0052,0006)", name: OCT Acquisition Domain, vr: CS, vm: 1}
  OCTOpticalCenterWavelength: {tag: "(0052,0007)", name: OCT Optical Center Wavelength, vr: FD, vm: 1}
  AxialResolution: {tag: "(0052,0008)", name: Axial Resolution, vr: FD, vm: 1}
  RangingDepth: {tag: "(0052,0009)", name: Ranging Depth, vr: FD, vm: 1}
  ALineRate: {tag: "(0052,0011)", name: A-line Rate, vr: FD, vm: 1}
  ALinesPerFrame: {tag: "(0052,0012)", name: A-lines Per Frame, vr: US, vm: 1}
  CatheterRotationalRate: {tag: "(0052,0013)", name: Catheter Rotational Rate, vr: FD, vm: 1}
  ALinePixelSpacing: {tag: "(0052,0014)", name: A-line Pixel Spacing, vr: FD, vm: 1}
  ModeOfPercutaneousAccessSequence: {tag: "(0052,0016)", name: Mode of Percutaneous Access Sequence, vr: SQ, vm: 1}
  IntravascularOCTFrameTypeSequence: {tag: "(0052,0025)", name: Intravascular OCT Frame Type Sequence, vr: SQ, vm: 1}
  OCTZOffsetApplied: {tag: "(0052,0026)", name: OCT Z Offset Applied, vr: CS, vm: 1}
  IntravascularFrameContentSequence: {tag: "(0052,0027)", name: Intravascular Frame Content Sequence, vr: SQ, vm: 1}
  IntravascularLongitudinalDistance: {tag: "(0052,0028)", name: Intravascular Longitudinal Distance, vr: FD, vm: 1}
  IntravascularOCTFrameContentSequence: {tag: "(0052,0029)", name: Intravascular OCT Frame Content Sequence, vr: SQ, vm: 1}
  OCTZOffsetCorrection: {tag: "(0052,0030)", name: OCT Z Offset Correction, vr: SS, vm: 1}
  CatheterDirectionOfRotation: {tag: "(0052,0031)", name: Catheter Direction of Rotation, vr: CS, vm: 1}
  SeamLineLocation: {tag: "(0052,0033)", name: Seam Line Location, vr: FD, vm: 1}
  FirstALineLocation: {tag: "(0052,0034)", name: First A-line Location, vr: FD, vm: 1}
  SeamLineIndex: {tag: "(0052,0036)", name: Seam Line Index, vr: US, vm: 1}
  NumberOfPaddedALines: {tag: "(0052,0038)", name: Number of Padded A-lines, vr: US, vm: 1}
  InterpolationType: {tag: "(0052,0039)", name: Interpolation Type, vr: CS, vm: 1}
  RefractiveIndexApplied: {tag: "(0052,003A)", name: Refractive Index Applied, vr: CS, vm: 1}
  EnergyWindowVector: {tag: "(0054,0010)", name: Energy Window Vector, vr: US, vm: 1-n}
  NumberOfEnergyWindows: {tag: "(0054,0011)", name: Number of Energy Windows, vr: US, vm: 1}
  EnergyWindowInformationSequence: {tag: "(0054,0012)", name: Energy Window Information Sequence, vr: SQ, vm: 1}
  EnergyWindowRangeSequence: {tag: "(0054,0013)", name: Energy Window Range Sequence, vr: SQ, vm: 1}
  EnergyWindowLowerLimit: {tag: "(0054,0014)", name: Energy Window Lower Limit, vr: DS, vm: 1}
  EnergyWindowUpperLimit: {tag: "(0054,0015)", name: Energy Window Upper Limit, vr: DS, vm: 1}
  RadiopharmaceuticalInformationSequence: {tag: "(0054,0016)", name: Radiopharmaceutical Information Sequence, vr: SQ, vm: 1}
  ResidualSyringeCounts: {tag: "(0054,0017)", name: Residual Syringe Counts, vr: IS, vm: 1}
  EnergyWindowName: {tag: "(0054,0018)", name: Energy Window Name, vr: SH, vm: 1}
  DetectorVector: {tag: "(0054,0020)", name: Detector Vector, vr: US, vm: 1-n}
  NumberOfDetectors: {tag: "(0054,0021)", name: Number of Detectors, vr: US, vm: 1}
  DetectorInformationSequence: {tag: "(0054,0022)", name: Detector Information Sequence, vr: SQ, vm: 1}
  PhaseVector: {tag: "(0054,0030)", name: Phase Vector, vr: US, vm: 1-n}
  NumberOfPhases: {tag: "(0054,0031)", name: Number of Phases, vr: US, vm: 1}
  PhaseInformationSequence: {tag: "(0054,0032)", name: Phase Information Sequence, vr: SQ, vm: 1}
  NumberOfFramesInPhase: {tag: "(0054,0033)", name: Number of Frames in Phase, vr: US, vm: 1}
  PhaseDelay: {tag: "(0054,0036)", name: Phase Delay, vr: IS, vm: 1}
  PauseBetweenFrames: {tag: "(0054,0038)", name: Pause Between Frames, vr: IS, vm: 1}
  PhaseDescription: {tag: "(0054,0039)", name: Phase Description, vr: CS, vm: 1}
  RotationVector: {tag: "(0054,0050)", name: Rotation Vector, vr: US, vm: 1-n}
  NumberOfRotations: {tag: "(0054,0051)", name: Number of Rotations, vr: US, vm: 1}
  RotationInformationSequence: {tag: "(0054,0052)", name: Rotation Information Sequence, vr: SQ, vm: 1}
  NumberOfFramesInRotation: {tag: "(0054,0053)", name: Number of Frames in Rotation, vr: US, vm: 1}
  RRIntervalVector: {tag: "(0054,0060)", name: R-R Interval Vector, vr: US, vm: 1-n}
  NumberOfRRIntervals: {tag: "(0054,0061)", name: Number of R-R Intervals, vr: US, vm: 1}
  GatedInformationSequence: {tag: "(0054,0062)", name: Gated Information Sequence, vr: SQ, vm: 1}
  DataInformationSequence: {tag: "(0054,0063)", name: Data Information Sequence, vr: SQ, vm: 1}
  TimeSlotVector: {tag: "(0054,0070)", name: Time Slot Vector, vr: US, vm: 1-n}
  NumberOfTimeSlots: {tag: "(0054,0071)", name: Number of Time Slots, vr: US, vm: 1}
  TimeSlotInformationSequence: {tag: "(0054,0072)", name: Time Slot Information Sequence, vr: SQ, vm: 1}
  TimeSlotTime: {tag: "(0054,0073)", name: Time Slot Time, vr: DS, vm: 1}
  SliceVector: {tag: "(0054,0080)", name: Slice Vector, vr: US, vm: 1-n}
  NumberOfSlices: {tag: "(0054,0081)", name: Number of Slices, vr: US, vm: 1}
  AngularViewVector: {tag: "(0054,0090)", name: Angular View Vector, vr: US, vm: 1-n}
  TimeSliceVector: {tag: "(0054,0100)", name: Time Slice Vector, vr: US, vm: 1-n}
  NumberOfTimeSlices: {tag: "(0054,0101)", name: Number of Time Slices, vr: US, vm: 1}
  StartAngle: {tag: "(0054,0200)", name: Start Angle, vr: DS, vm: 1}
  TypeOfDetectorMotion: {tag: "(0054,0202)", name: Type of Detector Motion, vr: CS, vm: 1}
  TriggerVector: {tag: "(0054,0210)", name: Trigger Vector, vr: IS, vm: 1-n}
  NumberOfTriggersInPhase: {tag: "(0054,0211)", name: Number of Triggers in Phase, vr: US, vm: 1}
  ViewCodeSequence: {tag: "(0054,0220)", name: View Code Sequence, vr: SQ, vm: 1}
  ViewModifierCodeSequence: {tag: "(0054,0222)", name: View Modifier Code Sequence, vr: SQ, vm: 1}
  RadionuclideCodeSequence: {tag: "(0054,0300)", name: Radionuclide Code Sequence, vr: SQ, vm: 1}
  AdministrationRouteCodeSequence: {tag: "(0054,0302)", name: Administration Route Code Sequence, vr: SQ, vm: 1}
  RadiopharmaceuticalCodeSequence: {tag: "(0054,0304)", name: Radiopharmaceutical Code Sequence, vr: SQ, vm: 1}
  CalibrationDataSequence: {tag: "(0054,0306)", name: Calibration Data Sequence, vr: SQ, vm: 1}
  EnergyWindowNumber: {tag: "(0054,0308)", name: Energy Window Number, vr: US, vm: 1}
  ImageID: {tag: "(0054,0400)", name: Image ID, vr: SH, vm: 1}
  PatientOrientationCodeSequence: {tag: "(0054,0410)", name: Patient Orientation Code Sequence, vr: SQ, vm: 1}
  PatientOrientationModifierCodeSequence: {tag: "(0054,0412)", name: Patient Orientation Modifier Code Sequence, vr: SQ, vm: 1}
  PatientGantryRelationshipCodeSequence: {tag: "(0054,0414)", name: Patient Gantry Relationship Code Sequence, vr: SQ, vm: 1}
  SliceProgressionDirection: {tag: "(0054,0500)", name: Slice Progression Direction, vr: CS, vm: 1}
  ScanProgressionDirection: {tag: "(0054,0501)", name: Scan Progression Direction, vr: CS, vm: 1}
  SeriesType: {tag: "(0054,1000)", name: Series Type, vr: CS, vm: 2}
  Units: {tag: "(0054,1001)", name: Units, vr: CS, vm: 1}
  CountsSource: {tag: "(0054,1002)", name: Counts Source, vr: CS, vm: 1}
  ReprojectionMethod: {tag: "(0054,1004)", name: Reprojection Method, vr: CS, vm: 1}
  SUVType: {tag: "(0054,1006)", name: SUV Type, vr: CS, vm: 1}
  RandomsCorrectionMethod: {tag: "(0054,1100)", name: Randoms Correction Method, vr: CS, vm: 1}
  AttenuationCorrectionMethod: {tag: "(0054,1101)", name: Attenuation Correction Method, vr: LO, vm: 1}
  DecayCorrection: {tag: "(0054,1102)", name: Decay Correction, vr: CS, vm: 1}
  ReconstructionMethod: {tag: "(0054,1103)", name: Reconstruction Method, vr: LO, vm: 1}
  DetectorLinesOfResponseUsed: {tag: "(0054,1104)", name: Detector Lines of Response Used, vr: LO, vm: 1}
  ScatterCorrectionMethod: {tag: "(0054,1105)", name: Scatter Correction Method, vr: LO, vm: 1}
  AxialAcceptance: {tag: "(0054,1200)", name: Axial Acceptance, vr: DS, vm: 1}
  AxialMash: {tag: "(0054,1201)", name: Axial Mash, vr: IS, vm: 2}
  TransverseMash: {tag: "(0054,1202)", name: Transverse Mash, vr: IS, vm: 1}
  DetectorElementSize: {tag: "(0054,1203)", name: Detector Element Size, vr: DS, vm: 2}
  CoincidenceWindowWidth: {tag: "(0054,1210)", name: Coincidence Window Width, vr: DS, vm: 1}
  SecondaryCountsType: {tag: "(0054,1220)", name: Secondary Counts Type, vr: CS, vm: 1-n}
  FrameReferenceTime: {tag: "(0054,1300)", name: Frame Reference Time, vr: DS, vm: 1}
  PrimaryPromptsCountsAccumulated: {tag: "(0054,1310)", name: Primary (Prompts) Counts Accumulated, vr: IS, vm: 1}
  SecondaryCountsAccumulated: {tag: "(0054,1311)", name: Secondary Counts Accumulated, vr: IS, vm: 1-n}
  SliceSensitivityFactor: {tag: "(0054,1320)", name: Slice Sensitivity Factor, vr: DS, vm: 1}
  DecayFactor: {tag: "(0054,1321)", name: Decay Factor, vr: DS, vm: 1}
  DoseCalibrationFactor: {tag: "(0054,1322)", name: Dose Calibration Factor, vr: DS, vm: 1}
  ScatterFractionFactor: {tag: "(0054,1323)", name: Scatter Fraction Factor, vr: DS, vm: 1}
  DeadTimeFactor: {tag: "(0054,1324)", name: Dead Time Factor, vr: DS, vm: 1}
  ImageIndex: {tag: "(0054,1330)", name: Image Index, vr: US, vm: 1}
  CountsIncluded: {tag: "(0054,1400)", name: Counts Included, vr: CS, vm: 1-n, retired: true}
  DeadTimeCorrectionFlag: {tag: "(0054,1401)", name: Dead Time Correction Flag, vr: CS, vm: 1, retired: true}
  HistogramSequence: {tag: "(0060,3000)", name: Histogram Sequence, vr: SQ, vm: 1}
  HistogramNumberOfBins: {tag: "(0060,3002)", name: Histogram Number of Bins, vr: US, vm: 1}
  HistogramFirstBinValue: {tag: "(0060,3004)", name: Histogram First Bin Value, vr: US or SS, vm: 1}
  HistogramLastBinValue: {tag: "(0060,3006)", name: Histogram Last Bin Value, vr: US or SS, vm: 1}
  HistogramBinWidth: {tag: "(0060,3008)", name: Histogram Bin Width, vr: US, vm: 1}
  HistogramExplanation: {tag: "(0060,3010)", name: Histogram Explanation, vr: LO, vm: 1}
  HistogramData: {tag: "(0060,3020)", name: Histogram Data, vr: UL, vm: 1-n}
  SegmentationType: {tag: "(0062,0001)", name: Segmentation Type, vr: CS, vm: 1}
  SegmentSequence: {tag: "(0062,0002)", name: Segment Sequence, vr: SQ, vm: 1}
  SegmentedPropertyCategoryCodeSequence: {tag: "(0062,0003)", name: Segmented Property Category Code Sequence, vr: SQ, vm: 1}
  SegmentNumber: {tag: "(0062,0004)", name: Segment Number, vr: US, vm: 1}
  SegmentLabel: {tag: "(0062,0005)", name: Segment Label, vr: LO, vm: 1}
  SegmentDescription: {tag: "(0062,0006)", name: Segment Description, vr: ST, vm: 1}
  SegmentationAlgorithmIdentificationSequence: {tag: "(0062,0007)", name: Segmentation Algorithm Identification Sequence, vr: SQ, vm: 1}
  SegmentAlgorithmType: {tag: "(0062,0008)", name: Segment Algorithm Type, vr: CS, vm: 1}
  SegmentAlgorithmName: {tag: "(0062,0009)", name: Segment Algorithm Name, vr: LO, vm: 1-n}
  SegmentIdentificationSequence: {tag: "(0062,000A)", name: Segment Identification Sequence, vr: SQ, vm: 1}
  ReferencedSegmentNumber: {tag: "(0062,000B)", name: Referenced Segment Number, vr: US, vm: 1-n}
  RecommendedDisplayGrayscaleValue: {tag: "(0062,000C)", name: Recommended Display Grayscale Value, vr: US, vm: 1}
  RecommendedDisplayCIELabValue: {tag: "(0062,000D)", name: Recommended Display CIELab Value, vr: US, vm: 3}
  MaximumFractionalValue: {tag: "(0062,000E)", name: Maximum Fractional Value, vr: US, vm: 1}
  SegmentedPropertyTypeCodeSequence: {tag: "(0062,000F)", name: Segmented Property Type Code Sequence, vr: SQ, vm: 1}
  SegmentationFractionalType: {tag: "(0062,0010)", name: Segmentation Fractional Type, vr: CS, vm: 1}
  SegmentedPropertyTypeModifierCodeSequence: {tag: "(0062,0011)", name: Segmented Property Type Modifier Code Sequence, vr: SQ, vm: 1}
  UsedSegmentsSequence: {tag: "(0062,0012)", name: Used Segments Sequence, vr: SQ, vm: 1}
  SegmentsOverlap: {tag: "(0062,0013)", name: Segments Overlap, vr: CS, vm: 1}
  TrackingID: {tag: "(0062,0020)", name: Tracking ID, vr: UT, vm: 1}
  TrackingUID: {tag: "(0062,0021)", name: Tracking UID, vr: UI, vm: 1}
  DeformableRegistrationSequence: {tag: "(0064,0002)", name: Deformable Registration Sequence, vr: SQ, vm: 1}
  SourceFrameOfReferenceUID: {tag: "(0064,0003)", name: Source Frame of Reference UID, vr: UI, vm: 1}
  DeformableRegistrationGridSequence: {tag: "(0064,0005)", name: Deformable Registration Grid Sequence, vr: SQ, vm: 1}
  GridDimensions: {tag: "(0064,0007)", name: Grid Dimensions, vr: UL, vm: 3}
  GridResolution: {tag: "(0064,0008)", name: Grid Resolution, vr: FD, vm: 3}
  VectorGridData: {tag: "(0064,0009)", name: Vector Grid Data, vr: OF, vm: 1}
  PreDeformationMatrixRegistrationSequence: {tag: "(0064,000F)", name: Pre Deformation Matrix Registration Sequence, vr: SQ, vm: 1}
  PostDeformationMatrixRegistrationSequence: {tag: "(0064,0010)", name: Post Deformation Matrix Registration Sequence, vr: SQ, vm: 1}
  NumberOfSurfaces: {tag: "(0066,0001)", name: Number of Surfaces, vr: UL, vm: 1}
  SurfaceSequence: {tag: "(0066,0002)", name: Surface Sequence, vr: SQ, vm: 1}
  SurfaceNumber: {tag: "(0066,0003)", name: Surface Number, vr: UL, vm: 1}
  SurfaceComments: {tag: "(0066,0004)", name: Surface Comments, vr: LT, vm: 1}
  SurfaceOffset: {tag: "(0066,0005)", name: Surface Offset, vr: FL, vm: 1}
  SurfaceProcessing: {tag: "(0066,0009)", name: Surface Processing, vr: CS, vm: 1}
  SurfaceProcessingRatio: {tag: "(0066,000A)", name: Surface Processing Ratio, vr: FL, vm: 1}
  SurfaceProcessingDescription: {tag: "(0066,000B)", name: Surface Processing Description, vr: LO, vm: 1}
  RecommendedPresentationOpacity: {tag: "(0066,000C)", name: Recommended Presentation Opacity, vr: FL, vm: 1}
  RecommendedPresentationType: {tag: "(0066,000D)", name: Recommended Presentation Type, vr: CS, vm: 1}
  FiniteVolume: {tag: "(0066,000E)", name: Finite Volume, vr: CS, vm: 1}
  Manifold: {tag: "(0066,0010)", name: Manifold, vr: CS, vm: 1}
  SurfacePointsSequence: {tag: "(0066,0011)", name: Surface Points Sequence, vr: SQ, vm: 1}
  SurfacePointsNormalsSequence: {tag: "(0066,0012)", name: Surface Points Normals Sequence, vr: SQ, vm: 1}
  SurfaceMeshPrimitivesSequence: {tag: "(0066,0013)", name: Surface Mesh Primitives Sequence, vr: SQ, vm: 1}
  NumberOfSurfacePoints: {tag: "(0066,0015)", name: Number of Surface Points, vr: UL, vm: 1}
  PointCoordinatesData: {tag: "(0066,0016)", name: Point Coordinates Data, vr: OF, vm: 1}
  PointPositionAccuracy: {tag: "(0066,0017)", name: Point Position Accuracy, vr: FL, vm: 3}
  MeanPointDistance: {tag: "(0066,0018)", name: Mean Point Distance, vr: FL, vm: 1}
  MaximumPointDistance: {tag: "(0066,0019)", name: Maximum Point Distance, vr: FL, vm: 1}
  PointsBoundingBoxCoordinates: {tag: "(0066,001A)", name: Points Bounding Box Coordinates, vr: FL, vm: 6}
  AxisOfRotation: {tag: "(0066,001B)", name: Axis of Rotation, vr: FL, vm: 3}
  CenterOfRotation: {tag: "(0066,001C)", name: Center of Rotation, vr: FL, vm: 3}
  NumberOfVectors: {tag: "(0066,001E)", name: Number of Vectors, vr: UL, vm: 1}
  VectorDimensionality: {tag: "(0066,001F)", name: Vector Dimensionality, vr: US, vm: 1}
  VectorAccuracy: {tag: "(0066,0020)", name: Vector Accuracy, vr: FL, vm: 1-n}
  VectorCoordinateData: {tag: "(0066,0021)", name: Vector Coordinate Data, vr: OF, vm: 1}
  DoublePointCoordinatesData: {tag: "(0066,0022)", name: Double Point Coordinates Data, vr: OD, vm: 1}
  TrianglePointIndexList: {tag: "(0066,0023)", name: Triangle Point Index List, vr: OW, vm: 1, retired: true}
  EdgePointIndexList: {tag: "(0066,0024)", name: Edge Point Index List, vr: OW, vm: 1, retired: true}
  VertexPointIndexList: {tag: "(0066,0025)", name: Vertex Point Index List, vr: OW, vm: 1, retired: true}
  TriangleStripSequence: {tag: "(0066,0026)", name: Triangle Strip Sequence, vr: SQ, vm: 1}
  TriangleFanSequence: {tag: "(0066,0027)", name: Triangle Fan Sequence, vr: SQ, vm: 1}
  LineSequence: {tag: "(0066,0028)", name: Line Sequence, vr: SQ, vm: 1}
  PrimitivePointIndexList: {tag: "(0066,0029)", name: Primitive Point Index List, vr: OW, vm: 1, retired: true}
  SurfaceCount: {tag: "(0066,002A)", name: Surface Count, vr: UL, vm: 1}
  ReferencedSurfaceSequence: {tag: "(0066,002B)", name: Referenced Surface Sequence, vr: SQ, vm: 1}
  ReferencedSurfaceNumber: {tag: "(0066,002C)", name: Referenced Surface Number, vr: UL, vm: 1}
  SegmentSurfaceGenerationAlgorithmIdentificationSequence: {tag: "(0066,002D)", name: Segment Surface Generation Algorithm Identification Sequence, vr: SQ, vm: 1}
  SegmentSurfaceSourceInstanceSequence: {tag: "(0066,002E)", name: Segment Surface Source Instance Sequence, vr: SQ, vm: 1}
  AlgorithmFamilyCodeSequence: {tag: "(0066,002F)", name: Algorithm Family Code Sequence, vr: SQ, vm: 1}
  AlgorithmNameCodeSequence: {tag: "(0066,0030)", name: Algorithm Name Code Sequence, vr: SQ, vm: 1}
  AlgorithmVersion: {tag: "(0066,0031)", name: Algorithm Version, vr: LO, vm: 1}
  AlgorithmParameters: {tag: "(0066,0032)", name: Algorithm Parameters, vr: LT, vm: 1}
  FacetSequence: {tag: "(0066,0034)", name: Facet Sequence, vr: SQ, vm: 1}
  SurfaceProcessingAlgorithmIdentificationSequence: {tag: "(0066,0035)", name: Surface Processing Algorithm Identification Sequence, vr: SQ, vm: 1}
  AlgorithmName: {tag: "(0066,0036)", name: Algorithm Name, vr: LO, vm: 1}
  RecommendedPointRadius: {tag: "(0066,0037)", name: Recommended Point Radius, vr: FL, vm: 1}
  RecommendedLineThickness: {tag: "(0066,0038)", name: Recommended Line Thickness, vr: FL, vm: 1}
  LongPrimitivePointIndexList: {tag: "(0066,0040)", name: Long Primitive Point Index List, vr: OL, vm: 1}
  LongTrianglePointIndexList: {tag: "(0066,0041)", name: Long Triangle Point Index List, vr: OL, vm: 1}
  LongEdgePointIndexList: {tag: "(0066,0042)", name: Long Edge Point Index List, vr: OL, vm: 1}
  LongVertexPointIndexList: {tag: "(0066,0043)", name: Long Vertex Point Index List, vr: OL, vm: 1}
  TrackSetSequence: {tag: "(0066,0101)", name: Track Set Sequence, vr: SQ, vm: 1}
  TrackSequence: {tag: "(0066,0102)", name: Track Sequence, vr: SQ, vm: 1}
  RecommendedDisplayCIELabValueList: {tag: "(0066,0103)", name: Recommended Display CIELab Value List, vr: OW, vm: 1}
  TrackingAlgorithmIdentificationSequence: {tag: "(0066,0104)", name: Tracking Algorithm Identification Sequence, vr: SQ, vm: 1}
  TrackSetNumber: {tag: "(0066,0105)", name: Track Set Number, vr: UL, vm: 1}
  TrackSetLabel: {tag: "(0066,0106)", name: Track Set Label, vr: LO, vm: 1}
  TrackSetDescription: {tag: "(0066,0107)", name: Track Set Description, vr: UT, vm: 1}
  TrackSetAnatomicalTypeCodeSequence: {tag: "(0066,0108)", name: Track Set Anatomical Type Code Sequence, vr: SQ, vm: 1}
  MeasurementsSequence: {tag: "(0066,0121)", name: Measurements Sequence, vr: SQ, vm: 1}
  TrackSetStatisticsSequence: {tag: "(0066,0124)", name: Track Set Statistics Sequence, vr: SQ, vm: 1}
  FloatingPointValues: {tag: "(0066,0125)", name: Floating Point Values, vr: OF, vm: 1}
  TrackPointIndexList: {tag: "(0066,0129)", name: Track Point Index List, vr: OL, vm: 1}
  TrackStatisticsSequence: {tag: "(0066,0130)", name: Track Statistics Sequence, vr: SQ, vm: 1}
  MeasurementValuesSequence: {tag: "(0066,0132)", name: Measurement Values Sequence, vr: SQ, vm: 1}
  DiffusionAcquisitionCodeSequence: {tag: "(0066,0133)", name: Diffusion Acquisition Code Sequence, vr: SQ, vm: 1}
  DiffusionModelCodeSequence: {tag: "(0066,0134)", name: Diffusion Model Code Sequence, vr: SQ, vm: 1}
  ImplantSize: {tag: "(0068,6210)", name: Implant Size, vr: LO, vm: 1}
  ImplantTemplateVersion: {tag: "(0068,6221)", name: Implant Template Version, vr: LO, vm: 1}
  ReplacedImplantTemplateSequence: {tag: "(0068,6222)", name: Replaced Implant Template Sequence, vr: SQ, vm: 1}
  ImplantType: {tag: "(0068,6223)", name: Implant Type, vr: CS, vm: 1}
  DerivationImplantTemplateSequence: {tag: "(0068,6224)", name: Derivation Implant Template Sequence, vr: SQ, vm: 1}
  OriginalImplantTemplateSequence: {tag: "(0068,6225)", name: Original Implant Template Sequence, vr: SQ, vm: 1}
  EffectiveDateTime: {tag: "(0068,6226)", name: Effective DateTime, vr: DT, vm: 1}
  ImplantTargetAnatomySequence: {tag: "(0068,6230)", name: Implant Target Anatomy Sequence, vr: SQ, vm: 1}
  InformationFromManufacturerSequence: {tag: "(0068,6260)", name: Information From Manufacturer Sequence, vr: SQ, vm: 1}
  NotificationFromManufacturerSequence: {tag: "(0068,6265)", name: Notification From Manufacturer Sequence, vr: SQ, vm: 1}
  InformationIssueDateTime: {tag: "(0068,6270)", name: Information Issue DateTime, vr: DT, vm: 1}
  InformationSummary: {tag: "(0068,6280)", name: Information Summary, vr: ST, vm: 1}
  ImplantRegulatoryDisapprovalCodeSequence: {tag: "(0068,62A0)", name: Implant Regulatory Disapproval Code Sequence, vr: SQ, vm: 1}
  OverallTemplateSpatialTolerance: {tag: "(0068,62A5)", name: Overall Template Spatial Tolerance, vr: FD, vm: 1}
  HPGLDocumentSequence: {tag: "(0068,62C0)", name: HPGL Document Sequence, vr: SQ, vm: 1}
  HPGLDocumentID: {tag: "(0068,62D0)", name: HPGL Document ID, vr: US, vm: 1}
  HPGLDocumentLabel: {tag: "(0068,62D5)", name: HPGL Document Label, vr: LO, vm: 1}
  ViewOrientationCodeSequence: {tag: "(0068,62E0)", name: View Orientation Code Sequence, vr: SQ, vm: 1}
  ViewOrientationModifierCodeSequence: {tag: "(0068,62F0)", name: View Orientation Modifier Code Sequence, vr: SQ, vm: 1}
  HPGLDocumentScaling: {tag: "(0068,62F2)", name: HPGL Document Scaling, vr: FD, vm: 1}
  HPGLDocument: {tag: "(0068,6300)", name: HPGL Document, vr: OB, vm: 1}
  HPGLContourPenNumber: {tag: "(0068,6310)", name: HPGL Contour Pen Number, vr: US, vm: 1}
  HPGLPenSequence: {tag: "(0068,6320)", name: HPGL Pen Sequence, vr: SQ, vm: 1}
  HPGLPenNumber: {tag: "(0068,6330)", name: HPGL Pen Number, vr: US, vm: 1}
  HPGLPenLabel: {tag: "(0068,6340)", name: HPGL Pen Label, vr: LO, vm: 1}
  HPGLPenDescription: {tag: "(0068,6345)", name: HPGL Pen Description, vr: ST, vm: 1}
  RecommendedRotationPoint: {tag: "(0068,6346)", name: Recommended Rotation Point, vr: FD, vm: 2}
  BoundingRectangle: {tag: "(0068,6347)", name: Bounding Rectangle, vr: FD, vm: 4}
  ImplantTemplate3DModelSurfaceNumber: {tag: "(0068,6350)", name: Implant Template 3D Model Surface Number, vr: US, vm: 1-n}
  SurfaceModelDescriptionSequence: {tag: "(0068,6360)", name: Surface Model Description Sequence, vr: SQ, vm: 1}
  SurfaceModelLabel: {tag: "(0068,6380)", name: Surface Model Label, vr: LO, vm: 1}
  SurfaceModelScalingFactor: {tag: "(0068,6390)", name: Surface Model Scaling Factor, vr: FD, vm: 1}
  MaterialsCodeSequence: {tag: "(0068,63A0)", name: Materials Code Sequence, vr: SQ, vm: 1}
  CoatingMaterialsCodeSequence: {tag: "(0068,63A4)", name: Coating Materials Code Sequence, vr: SQ, vm: 1}
  ImplantTypeCodeSequence: {tag: "(0068,63A8)", name: Implant Type Code Sequence, vr: SQ, vm: 1}
  FixationMethodCodeSequence: {tag: "(0068,63AC)", name: Fixation Method Code Sequence, vr: SQ, vm: 1}
  MatingFeatureSetsSequence: {tag: "(0068,63B0)", name: Mating Feature Sets Sequence, vr: SQ, vm: 1}
  MatingFeatureSetID: {tag: "(0068,63C0)", name: Mating Feature Set ID, vr: US, vm: 1}
  MatingFeatureSetLabel: {tag: "(0068,63D0)", name: Mating Feature Set Label, vr: LO, vm: 1}
  MatingFeatureSequence: {tag: "(0068,63E0)", name: Mating Feature Sequence, vr: SQ, vm: 1}
  MatingFeatureID: {tag: "(0068,63F0)", name: Mating Feature ID, vr: US, vm: 1}
  MatingFeatureDegreeOfFreedomSequence: {tag: "(0068,6400)", name: Mating Feature Degree of Freedom Sequence, vr: SQ, vm: 1}
  DegreeOfFreedomID: {tag: "(0068,6410)", name: Degree of Freedom ID, vr: US, vm: 1}
  DegreeOfFreedomType: {tag: "(0068,6420)", name: Degree of Freedom Type, vr: CS, vm: 1}
  TwoDMatingFeatureCoordinatesSequence: {tag: "(0068,6430)", name: 2D Mating Feature Coordinates Sequence, vr: SQ, vm: 1}
  ReferencedHPGLDocumentID: {tag: "(0068,6440)", name: Referenced HPGL Document ID, vr: US, vm: 1}
  TwoDMatingPoint: {tag: "(0068,6450)", name: 2D Mating Point, vr: FD, vm: 2}
  TwoDMatingAxes: {tag: "(0068,6460)", name: 2D Mating Axes, vr: FD, vm: 4}
  TwoDDegreeOfFreedomSequence: {tag: "(0068,6470)", name: 2D Degree of Freedom Sequence, vr: SQ, vm: 1}
  ThreeDDegreeOfFreedomAxis: {tag: "(0068,6490)", name: 3D Degree of Freedom Axis, vr: FD, vm: 3}
  RangeOfFreedom: {tag: "(0068,64A0)", name: Range of Freedom, vr: FD, vm: 2}
  ThreeDMatingPoint: {tag: "(0068,64C0)", name: 3D Mating Point, vr: FD, vm: 3}
  ThreeDMatingAxes: {tag: "(0068,64D0)", name: 3D Mating Axes, vr: FD, vm: 9}
  TwoDDegreeOfFreedomAxis: {tag: "(0068,64F0)", name: 2D Degree of Freedom Axis, vr: FD, vm: 3}
  PlanningLandmarkPointSequence: {tag: "(0068,6500)", name: Planning Landmark Point Sequence, vr: SQ, vm: 1}
  PlanningLandmarkLineSequence: {tag: "(0068,6510)", name: Planning Landmark Line Sequence, vr: SQ, vm: 1}
  PlanningLandmarkPlaneSequence: {tag: "(0068,6520)", name: Planning Landmark Plane Sequence, vr: SQ, vm: 1}
  PlanningLandmarkID: {tag: "(0068,6530)", name: Planning Landmark ID, vr: US, vm: 1}
  PlanningLandmarkDescription: {tag: "(0068,6540)", name: Planning Landmark Description, vr: LO, vm: 1}
  PlanningLandmarkIdentificationCodeSequence: {tag: "(0068,6545)", name: Planning Landmark Identification Code Sequence, vr: SQ, vm: 1}
  TwoDPointCoordinatesSequence: {tag: "(0068,6550)", name: 2D Point Coordinates Sequence, vr: SQ, vm: 1}
  TwoDPointCoordinates: {tag: "(0068,6560)", name: 2D Point Coordinates, vr: FD, vm: 2}
  ThreeDPointCoordinates: {tag: "(0068,6590)", name: 3D Point Coordinates, vr: FD, vm: 3}
  TwoDLineCoordinatesSequence: {tag: "(0068,65A0)", name: 2D Line Coordinates Sequence, vr: SQ, vm: 1}
  TwoDLineCoordinates: {tag: "(0068,65B0)", name: 2D Line Coordinates, vr: FD, vm: 4}
  ThreeDLineCoordinates: {tag: "(0068,65D0)", name: 3D Line Coordinates, vr: FD, vm: 6}
  TwoDPlaneCoordinatesSequence: {tag: "(0068,65E0)", name: 2D Plane Coordinates Sequence, vr: SQ, vm: 1}
  TwoDPlaneIntersection: {tag: "(0068,65F0)", name: 2D Plane Intersection, vr: FD, vm: 4}
  ThreeDPlaneOrigin: {tag: "(0068,6610)", name: 3D Plane Origin, vr: FD, vm: 3}
  ThreeDPlaneNormal: {tag: "(0068,6620)", name: 3D Plane Normal, vr: FD, vm: 3}
  ModelModification: {tag: "(0068,7001)", name: Model Modification, vr: CS, vm: 1}
  ModelMirroring: {tag: "(0068,7002)", name: Model Mirroring, vr: CS, vm: 1}
  ModelUsageCodeSequence: {tag: "(0068,7003)", name: Model Usage Code Sequence, vr: SQ, vm: 1}
  ModelGroupUID: {tag: "(0068,7004)", name: Model Group UID, vr: UI, vm: 1}
  RelativeURIReferenceWithinEncapsulatedDocument: {tag: "(0068,7005)", name: Relative URI Reference Within Encapsulated Document, vr: UR, vm: 1}
  AnnotationCoordinateType: {tag: "(006A,0001)", name: Annotation Coordinate Type, vr: CS, vm: 1}
  AnnotationGroupSequence: {tag: "(006A,0002)", name: Annotation Group Sequence, vr: SQ, vm: 1}
  AnnotationGroupUID: {tag: "(006A,0003)", name: Annotation Group UID, vr: UI, vm: 1}
  AnnotationGroupLabel: {tag: "(006A,0005)", name: Annotation Group Label, vr: LO, vm: 1}
  AnnotationGroupDescription: {tag: "(006A,0006)", name: Annotation Group Description, vr: UT, vm: 1}
  AnnotationGroupGenerationType: {tag: "(006A,0007)", name: Annotation Group Generation Type, vr: CS, vm: 1}
  AnnotationGroupAlgorithmIdentificationSequence: {tag: "(006A,0008)", name: Annotation Group Algorithm Identification Sequence, vr: SQ, vm: 1}
  AnnotationPropertyCategoryCodeSequence: {tag: "(006A,0009)", name: Annotation Property Category Code Sequence, vr: SQ, vm: 1}
  AnnotationPropertyTypeCodeSequence: {tag: "(006A,000A)", name: Annotation Property Type Code Sequence, vr: SQ, vm: 1}
  AnnotationPropertyTypeModifierCodeSequence: {tag: "(006A,000B)", name: Annotation Property Type Modifier Code Sequence, vr: SQ, vm: 1}
  NumberOfAnnotations: {tag: "(006A,000C)", name: Number of Annotations, vr: UL, vm: 1}
  AnnotationAppliesToAllOpticalPaths: {tag: "(006A,000D)", name: Annotation Applies to All Optical Paths, vr: CS, vm: 1}
  ReferencedOpticalPathIdentifier: {tag: "(006A,000E)", name: Referenced Optical Path Identifier, vr: SH, vm: 1-n}
  AnnotationAppliesToAllZPlanes: {tag: "(006A,000F)", name: Annotation Applies to All Z Planes, vr: CS, vm: 1}
  CommonZCoordinateValue: {tag: "(006A,0010)", name: Common Z Coordinate Value, vr: FD, vm: 1-n}
  AnnotationIndexList: {tag: "(006A,0011)", name: Annotation Index List, vr: OL, vm: 1}
  GraphicAnnotationSequence: {tag: "(0070,0001)", name: Graphic Annotation Sequence, vr: SQ, vm: 1}
  GraphicLayer: {tag: "(0070,0002)", name: Graphic Layer, vr: CS, vm: 1}
  BoundingBoxAnnotationUnits: {tag: "(0070,0003)", name: Bounding Box Annotation Units, vr: CS, vm: 1}
  AnchorPointAnnotationUnits: {tag: "(0070,0004)", name: Anchor Point Annotation Units, vr: CS, vm: 1}
  GraphicAnnotationUnits: {tag: "(0070,0005)", name: Graphic Annotation Units, vr: CS, vm: 1}
  UnformattedTextValue: {tag: "(0070,0006)", name: Unformatted Text Value, vr: ST, vm: 1}
  TextObjectSequence: {tag: "(0070,0008)", name: Text Object Sequence, vr: SQ, vm: 1}
  GraphicObjectSequence: {tag: "(0070,0009)", name: Graphic Object Sequence, vr: SQ, vm: 1}
  BoundingBoxTopLeftHandCorner: {tag: "(0070,0010)", name: Bounding Box Top Left Hand Corner, vr: FL, vm: 2}
  BoundingBoxBottomRightHandCorner: {tag: "(0070,0011)", name: Bounding Box Bottom Right Hand Corner, vr: FL, vm: 2}
  BoundingBoxTextHorizontalJustification: {tag: "(0070,0012)", name: Bounding Box Text Horizontal Justification, vr: CS, vm: 1}
  AnchorPoint: {tag: "(0070,0014)", name: Anchor Point, vr: FL, vm: 2}
  AnchorPointVisibility: {tag: "(0070,0015)", name: Anchor Point Visibility, vr: CS, vm: 1}
  GraphicDimensions: {tag: "(0070,0020)", name: Graphic Dimensions, vr: US, vm: 1}
  NumberOfGraphicPoints: {tag: "(0070,0021)", name: Number of Graphic Points, vr: US, vm: 1}
  GraphicData: {tag: "(0070,0022)", name: Graphic Data, vr: FL, vm: 2-n}
  GraphicType: {tag: "(0070,0023)", name: Graphic Type, vr: CS, vm: 1}
  GraphicFilled: {tag: "(0070,0024)", name: Graphic Filled, vr: CS, vm: 1}
  ImageRotationRetired: {tag: "(0070,0040)", name: Image Rotation (Retired), vr: IS, vm: 1, retired: true}
  ImageHorizontalFlip: {tag: "(0070,0041)", name: Image Horizontal Flip, vr: CS, vm: 1}
  ImageRotation: {tag: "(0070,0042)", name: Image Rotation, vr: US, vm: 1}
  DisplayedAreaTopLeftHandCornerTrial: {tag: "(0070,0050)", name: Displayed Area Top Left Hand Corner (Trial), vr: US, vm: 2, retired: true}
  DisplayedAreaBottomRightHandCornerTrial: {tag: "(0070,0051)", name: Displayed Area Bottom Right Hand Corner (Trial), vr: US, vm: 2, retired: true}
  DisplayedAreaTopLeftHandCorner: {tag: "(0070,0052)", name: Displayed Area Top Left Hand Corner, vr: SL, vm: 2}
  DisplayedAreaBottomRightHandCorner: {tag: "(0070,0053)", name: Displayed Area Bottom Right Hand Corner, vr: SL, vm: 2}
  DisplayedAreaSelectionSequence: {tag: "(0070,005A)", name: Displayed Area Selection Sequence, vr: SQ, vm: 1}
  GraphicLayerSequence: {tag: "(0070,0060)", name: Graphic Layer Sequence, vr: SQ, vm: 1}
  GraphicLayerOrder: {tag: "(0070,0062)", name: Graphic Layer Order, vr: IS, vm: 1}
  GraphicLayerRecommendedDisplayGrayscaleValue: {tag: "(0070,0066)", name: Graphic Layer Recommended Display Grayscale Value, vr: US, vm: 1}
  GraphicLayerRecommendedDisplayRGBValue: {tag: "(0070,0067)", name: Graphic Layer Recommended Display RGB Value, vr: US, vm: 3, retired: true}
  GraphicLayerDescription: {tag: "(0070,0068)", name: Graphic Layer Description, vr: LO, vm: 1}
  ContentLabel: {tag: "(0070,0080)", name: Content Label, vr: CS, vm: 1}
  ContentDescription: {tag: "(0070,0081)", name: Content Description, vr: LO, vm: 1}
  PresentationCreationDate: {tag: "(0070,0082)", name: Presentation Creation Date, vr: DA, vm: 1}
  PresentationCreationTime: {tag: "(0070,0083)", name: Presentation Creation Time, vr: TM, vm: 1}
  ContentCreatorName: {tag: "(0070,0084)", name: Content Creator's Name, vr: PN, vm: 1}
  ContentCreatorIdentificationCodeSequence: {tag: "(0070,0086)", name: Content Creator's Identification Code Sequence, vr: SQ, vm: 1}
  AlternateContentDescriptionSequence: {tag: "(0070,0087)", name: Alternate Content Description Sequence, vr: SQ, vm: 1}
  PresentationSizeMode: {tag: "(0070,0100)", name: Presentation Size Mode, vr: CS, vm: 1}
  PresentationPixelSpacing: {tag: "(0070,0101)", name: Presentation Pixel Spacing, vr: DS, vm: 2}
  PresentationPixelAspectRatio: {tag: "(0070,0102)", name: Presentation Pixel Aspect Ratio, vr: IS, vm: 2}
  PresentationPixelMagnificationRatio: {tag: "(0070,0103)", name: Presentation Pixel Magnification Ratio, vr: FL, vm: 1}
  GraphicGroupLabel: {tag: "(0070,0207)", name: Graphic Group Label, vr: LO, vm: 1}
  GraphicGroupDescription: {tag: "(0070,0208)", name: Graphic Group Description, vr: ST, vm: 1}
  CompoundGraphicSequence: {tag: "(0070,0209)", name: Compound Graphic Sequence, vr: SQ, vm: 1}
  CompoundGraphicInstanceID: {tag: "(0070,0226)", name: Compound Graphic Instance ID, vr: UL, vm: 1}
  FontName: {tag: "(0070,0227)", name: Font Name, vr: LO, vm: 1}
  FontNameType: {tag: "(0070,0228)", name: Font Name Type, vr: CS, vm: 1}
  CSSFontName: {tag: "(0070,0229)", name: CSS Font Name, vr: LO, vm: 1}
  RotationAngle: {tag: "(0070,0230)", name: Rotation Angle, vr: FD, vm: 1}
  TextStyleSequence: {tag: "(0070,0231)", name: Text Style Sequence, vr: SQ, vm: 1}
  LineStyleSequence: {tag: "(0070,0232)", name: Line Style Sequence, vr: SQ, vm: 1}
  FillStyleSequence: {tag: "(0070,0233)", name: Fill Style Sequence, vr: SQ, vm: 1}
  GraphicGroupSequence: {tag: "(0070,0234)", name: Graphic Group Sequence, vr: SQ, vm: 1}
  TextColorCIELabValue: {tag: "(0070,0241)", name: Text Color CIELab Value, vr: US, vm: 3}
  HorizontalAlignment: {tag: "(0070,0242)", name: Horizontal Alignment, vr: CS, vm: 1}
  VerticalAlignment: {tag: "(0070,0243)", name: Vertical Alignment, vr: CS, vm: 1}
  ShadowStyle: {tag: "(0070,0244)", name: Shadow Style, vr: CS, vm: 1}
  ShadowOffsetX: {tag: "(0070,0245)", name: Shadow Offset X, vr: FL, vm: 1}
  ShadowOffsetY: {tag: "(0070,0246)", name: Shadow Offset Y, vr: FL, vm: 1}
  ShadowColorCIELabValue: {tag: "(0070,0247)", name: Shadow Color CIELab Value, vr: US, vm: 3}
  Underlined: {tag: "(0070,0248)", name: Underlined, vr: CS, vm: 1}
  Bold: {tag: "(0070,0249)", name: Bold, vr: CS, vm: 1}
  Italic: {tag: "(0070,0250)", name: Italic, vr: CS, vm: 1}
  PatternOnColorCIELabValue: {tag: "(0070,0251)", name: Pattern On Color CIELab Value, vr: US, vm: 3}
  PatternOffColorCIELabValue: {tag: "(0070,0252)", name: Pattern Off Color CIELab Value, vr: US, vm: 3}
  LineThickness: {tag: "(0070,0253)", name: Line Thickness, vr: FL, vm: 1}
  LineDashingStyle: {tag: "(0070,0254)", name: Line Dashing Style, vr: CS, vm: 1}
  LinePattern: {tag: "(0070,0255)", name: Line Pattern, vr: UL, vm: 1}
  FillPattern: {tag: "(0070,0256)", name: Fill Pattern, vr: OB, vm: 1}
  FillMode: {tag: "(0070,0257)", name: Fill Mode, vr: CS, vm: 1}
  ShadowOpacity: {tag: "(0070,0258)", name: Shadow Opacity, vr: FL, vm: 1}
  GapLength: {tag: "(0070,0261)", name: Gap Length, vr: FL, vm: 1}
  DiameterOfVisibility: {tag: "(0070,0262)", name: Diameter of Visibility, vr: FL, vm: 1}
  RotationPoint: {tag: "(0070,0273)", name: Rotation Point, vr: FL, vm: 2}
  TickAlignment: {tag: "(0070,0274)", name: Tick Alignment, vr: CS, vm: 1}
  ShowTickLabel: {tag: "(0070,0278)", name: Show Tick Label, vr: CS, vm: 1}
  TickLabelAlignment: {tag: "(0070,0279)", name: Tick Label Alignment, vr: CS, vm: 1}
  CompoundGraphicUnits: {tag: "(0070,0282)", name: Compound Graphic Units, vr: CS, vm: 1}
  PatternOnOpacity: {tag: "(0070,0284)", name: Pattern On Opacity, vr: FL, vm: 1}
  PatternOffOpacity: {tag: "(0070,0285)", name: Pattern Off Opacity, vr: FL, vm: 1}
  MajorTicksSequence: {tag: "(0070,0287)", name: Major Ticks Sequence, vr: SQ, vm: 1}
  TickPosition: {tag: "(0070,0288)", name: Tick Position, vr: FL, vm: 1}
  TickLabel: {tag: "(0070,0289)", name: Tick Label, vr: SH, vm: 1}
  CompoundGraphicType: {tag: "(0070,0294)", name: Compound Graphic Type, vr: CS, vm: 1}
  GraphicGroupID: {tag: "(0070,0295)", name: Graphic Group ID, vr: UL, vm: 1}
  ShapeType: {tag: "(0070,0306)", name: Shape Type, vr: CS, vm: 1}
  RegistrationSequence: {tag: "(0070,0308)", name: Registration Sequence, vr: SQ, vm: 1}
  MatrixRegistrationSequence: {tag: "(0070,0309)", name: Matrix Registration Sequence, vr: SQ, vm: 1}
  MatrixSequence: {tag: "(0070,030A)", name: Matrix Sequence, vr: SQ, vm: 1}
  FrameOfReferenceToDisplayedCoordinateSystemTransformationMatrix: {tag: "(0070,030B)", name: Frame of Reference to Displayed Coordinate System Transformation Matrix, vr: FD, vm: 16}
  FrameOfReferenceTransformationMatrixType: {tag: "(0070,030C)", name: Frame of Reference Transformation Matrix Type, vr: CS, vm: 1}
  RegistrationTypeCodeSequence: {tag: "(0070,030D)", name: Registration Type Code Sequence, vr: SQ, vm: 1}
  FiducialDescription: {tag: "(0070,030F)", name: Fiducial Description, vr: ST, vm: 1}
  FiducialIdentifier: {tag: "(0070,0310)", name: Fiducial Identifier, vr: SH, vm: 1}
  FiducialIdentifierCodeSequence: {tag: "(0070,0311)", name: Fiducial Identifier Code Sequence, vr: SQ, vm: 1}
  ContourUncertaintyRadius: {tag: "(0070,0312)", name: Contour Uncertainty Radius, vr: FD, vm: 1}
  UsedFiducialsSequence: {tag: "(0070,0314)", name: Used Fiducials Sequence, vr: SQ, vm: 1}
  UsedRTStructureSetROISequence: {tag: "(0070,0315)", name: Used RT Structure Set ROI Sequence, vr: SQ, vm: 1}
  GraphicCoordinatesDataSequence: {tag: "(0070,0318)", name: Graphic Coordinates Data Sequence, vr: SQ, vm: 1}
  FiducialUID: {tag: "(0070,031A)", name: Fiducial UID, vr: UI, vm: 1}
  ReferencedFiducialUID: {tag: "(0070,031B)", name: Referenced Fiducial UID, vr: UI, vm: 1}
  FiducialSetSequence: {tag: "(0070,031C)", name: Fiducial Set Sequence, vr: SQ, vm: 1}
  FiducialSequence: {tag: "(0070,031E)", name: Fiducial Sequence, vr: SQ, vm: 1}
  FiducialsPropertyCategoryCodeSequence: {tag: "(0070,031F)", name: Fiducials Property Category Code Sequence, vr: SQ, vm: 1}
  GraphicLayerRecommendedDisplayCIELabValue: {tag: "(0070,0401)", name: Graphic Layer Recommended Display CIELab Value, vr: US, vm: 3}
  BlendingSequence: {tag: "(0070,0402)", name: Blending Sequence, vr: SQ, vm: 1}
  RelativeOpacity: {tag: "(0070,0403)", name: Relative Opacity, vr: FL, vm: 1}
  ReferencedSpatialRegistrationSequence: {tag: "(0070,0404)", name: Referenced Spatial Registration Sequence, vr: SQ, vm: 1}
  BlendingPosition: {tag: "(0070,0405)", name: Blending Position, vr: CS, vm: 1}
  PresentationDisplayCollectionUID: {tag: "(0070,1101)", name: Presentation Display Collection UID, vr: UI, vm: 1}
  PresentationSequenceCollectionUID: {tag: "(0070,1102)", name: Presentation Sequence Collection UID, vr: UI, vm: 1}
  PresentationSequencePositionIndex: {tag: "(0070,1103)", name: Presentation Sequence Position Index, vr: US, vm: 1}
  RenderedImageReferenceSequence: {tag: "(0070,1104)", name: Rendered Image Reference Sequence, vr: SQ, vm: 1}
  VolumetricPresentationStateInputSequence: {tag: "(0070,1201)", name: Volumetric Presentation State Input Sequence, vr: SQ, vm: 1}
  PresentationInputType: {tag: "(0070,1202)", name: Presentation Input Type, vr: CS, vm: 1}
  InputSequencePositionIndex: {tag: "(0070,1203)", name: Input Sequence Position Index, vr: US, vm: 1}
  Crop: {tag: "(0070,1204)", name: Crop, vr: CS, vm: 1}
  CroppingSpecificationIndex: {tag: "(0070,1205)", name: Cropping Specification Index, vr: US, vm: 1-n}
  CompositingMethod: {tag: "(0070,1206)", name: Compositing Method, vr: CS, vm: 1, retired: true}
  VolumetricPresentationInputNumber: {tag: "(0070,1207)", name: Volumetric Presentation Input Number, vr: US, vm: 1}
  ImageVolumeGeometry: {tag: "(0070,1208)", name: Image Volume Geometry, vr: CS, vm: 1}
  VolumetricPresentationInputSetUID: {tag: "(0070,1209)", name: Volumetric Presentation Input Set UID, vr: UI, vm: 1}
  VolumetricPresentationInputSetSequence: {tag: "(0070,120A)", name: Volumetric Presentation Input Set Sequence, vr: SQ, vm: 1}
  GlobalCrop: {tag: "(0070,120B)", name: Global Crop, vr: CS, vm: 1}
  GlobalCroppingSpecificationIndex: {tag: "(0070,120C)", name: Global Cropping Specification Index, vr: US, vm: 1-n}
  RenderingMethod: {tag: "(0070,120D)", name: Rendering Method, vr: CS, vm: 1}
  VolumeCroppingSequence: {tag: "(0070,1301)", name: Volume Cropping Sequence, vr: SQ, vm: 1}
  VolumeCroppingMethod: {tag: "(0070,1302)", name: Volume Cropping Method, vr: CS, vm: 1}
  BoundingBoxCrop: {tag: "(0070,1303)", name: Bounding Box Crop, vr: FD, vm: 6}
  ObliqueCroppingPlaneSequence: {tag: "(0070,1304)", name: Oblique Cropping Plane Sequence, vr: SQ, vm: 1}
  Plane: {tag: "(0070,1305)", name: Plane, vr: FD, vm: 4}
  PlaneNormal: {tag: "(0070,1306)", name: Plane Normal, vr: FD, vm: 3}
  CroppingSpecificationNumber: {tag: "(0070,1309)", name: Cropping Specification Number, vr: US, vm: 1}
  MultiPlanarReconstructionStyle: {tag: "(0070,1501)", name: Multi-Planar Reconstruction Style, vr: CS, vm: 1}
  MPRThicknessType: {tag: "(0070,1502)", name: MPR Thickness Type, vr: CS, vm: 1}
  MPRSlabThickness: {tag: "(0070,1503)", name: MPR Slab Thickness, vr: FD, vm: 1}
  MPRTopLeftHandCorner: {tag: "(0070,1505)", name: MPR Top Left Hand Corner, vr: FD, vm: 3}
  MPRViewWidthDirection: {tag: "(0070,1507)", name: MPR View Width Direction, vr: FD, vm: 3}
  MPRViewWidth: {tag: "(0070,1508)", name: MPR View Width, vr: FD, vm: 1}
  NumberOfVolumetricCurvePoints: {tag: "(0070,150C)", name: Number of Volumetric Curve Points, vr: UL, vm: 1}
  VolumetricCurvePoints: {tag: "(0070,150D)", name: Volumetric Curve Points, vr: OD, vm: 1}
  MPRViewHeightDirection: {tag: "(0070,1511)", name: MPR View Height Direction, vr: FD, vm: 3}
  MPRViewHeight: {tag: "(0070,1512)", name: MPR View Height, vr: FD, vm: 1}
  RenderProjection: {tag: "(0070,1602)", name: Render Projection, vr: CS, vm: 1}
  ViewpointPosition: {tag: "(0070,1603)", name: Viewpoint Position, vr: FD, vm: 3}
  ViewpointLookAtPoint: {tag: "(0070,1604)", name: Viewpoint LookAt Point, vr: FD, vm: 3}
  ViewpointUpDirection: {tag: "(0070,1605)", name: Viewpoint Up Direction, vr: FD, vm: 3}
  RenderFieldOfView: {tag: "(0070,1606)", name: Render Field of View, vr: FD, vm: 6}
  SamplingStepSize: {tag: "(0070,1607)", name: Sampling Step Size, vr: FD, vm: 1}
  ShadingStyle: {tag: "(0070,1701)", name: Shading Style, vr: CS, vm: 1}
  AmbientReflectionIntensity: {tag: "(0070,1702)", name: Ambient Reflection Intensity, vr: FD, vm: 1}
  LightDirection: {tag: "(0070,1703)", name: Light Direction, vr: FD, vm: 3}
  DiffuseReflectionIntensity: {tag: "(0070,1704)", name: Diffuse Reflection Intensity, vr: FD, vm: 1}
  SpecularReflectionIntensity: {tag: "(0070,1705)", name: Specular Reflection Intensity, vr: FD, vm: 1}
  Shininess: {tag: "(0070,1706)", name: Shininess, vr: FD, vm: 1}
  PresentationStateClassificationComponentSequence: {tag: "(0070,1801)", name: Presentation State Classification Component Sequence, vr: SQ, vm: 1}
  ComponentType: {tag: "(0070,1802)", name: Component Type, vr: CS, vm: 1}
  ComponentInputSequence: {tag: "(0070,1803)", name: Component Input Sequence, vr: SQ, vm: 1}
  VolumetricPresentationInputIndex: {tag: "(0070,1804)", name: Volumetric Presentation Input Index, vr: US, vm: 1}
  PresentationStateCompositorComponentSequence: {tag: "(0070,1805)", name: Presentation State Compositor Component Sequence, vr: SQ, vm: 1}
  WeightingTransferFunctionSequence: {tag: "(0070,1806)", name: Weighting Transfer Function Sequence, vr: SQ, vm: 1}
  WeightingLookupTableDescriptor: {tag: "(0070,1807)", name: Weighting Lookup Table Descriptor, vr: US, vm: 3, retired: true}
  WeightingLookupTableData: {tag: "(0070,1808)", name: Weighting Lookup Table Data, vr: OB, vm: 1, retired: true}
  VolumetricAnnotationSequence: {tag: "(0070,1901)", name: Volumetric Annotation Sequence, vr: SQ, vm: 1}
  ReferencedStructuredContextSequence: {tag: "(0070,1903)", name: Referenced Structured Context Sequence, vr: SQ, vm: 1}
  ReferencedContentItem: {tag: "(0070,1904)", name: Referenced Content Item, vr: UI, vm: 1}
  VolumetricPresentationInputAnnotationSequence: {tag: "(0070,1905)", name: Volumetric Presentation Input Annotation Sequence, vr: SQ, vm: 1}
  AnnotationClipping: {tag: "(0070,1907)", name: Annotation Clipping, vr: CS, vm: 1}
  PresentationAnimationStyle: {tag: "(0070,1A01)", name: Presentation Animation Style, vr: CS, vm: 1}
  RecommendedAnimationRate: {tag: "(0070,1A03)", name: Recommended Animation Rate, vr: FD, vm: 1}
  AnimationCurveSequence: {tag: "(0070,1A04)", name: Animation Curve Sequence, vr: SQ, vm: 1}
  AnimationStepSize: {tag: "(0070,1A05)", name: Animation Step Size, vr: FD, vm: 1}
  SwivelRange: {tag: "(0070,1A06)", name: Swivel Range, vr: FD, vm: 1}
  VolumetricCurveUpDirections: {tag: "(0070,1A07)", name: Volumetric Curve Up Directions, vr: OD, vm: 1}
  VolumeStreamSequence: {tag: "(0070,1A08)", name: Volume Stream Sequence, vr: SQ, vm: 1}
  RGBATransferFunctionDescription: {tag: "(0070,1A09)", name: RGBA Transfer Function Description, vr: LO, vm: 1}
  AdvancedBlendingSequence: {tag: "(0070,1B01)", name: Advanced Blending Sequence, vr: SQ, vm: 1}
  BlendingInputNumber: {tag: "(0070,1B02)", name: Blending Input Number, vr: US, vm: 1}
  BlendingDisplayInputSequence: {tag: "(0070,1B03)", name: Blending Display Input Sequence, vr: SQ, vm: 1}
  BlendingDisplaySequence: {tag: "(0070,1B04)", name: Blending Display Sequence, vr: SQ, vm: 1}
  BlendingMode: {tag: "(0070,1B06)", name: Blending Mode, vr: CS, vm: 1}
  TimeSeriesBlending: {tag: "(0070,1B07)", name: Time Series Blending, vr: CS, vm: 1}
  GeometryForDisplay: {tag: "(0070,1B08)", name: Geometry for Display, vr: CS, vm: 1}
  ThresholdSequence: {tag: "(0070,1B11)", name: Threshold Sequence, vr: SQ, vm: 1}
  ThresholdValueSequence: {tag: "(0070,1B12)", name: Threshold Value Sequence, vr: SQ, vm: 1}
  ThresholdType: {tag: "(0070,1B13)", name: Threshold Type, vr: CS, vm: 1}
  ThresholdValue: {tag: "(0070,1B14)", name: Threshold Value, vr: FD, vm: 1}
  HangingProtocolName: {tag: "(0072,0002)", name: Hanging Protocol Name, vr: SH, vm: 1}
  HangingProtocolDescription: {tag: "(0072,0004)", name: Hanging Protocol Description, vr: LO, vm: 1}
  HangingProtocolLevel: {tag: "(0072,0006)", name: Hanging Protocol Level, vr: CS, vm: 1}
  HangingProtocolCreator: {tag: "(0072,0008)", name: Hanging Protocol Creator, vr: LO, vm: 1}
  HangingProtocolCreationDateTime: {tag: "(0072,000A)", name: Hanging Protocol Creation DateTime, vr: DT, vm: 1}
  HangingProtocolDefinitionSequence: {tag: "(0072,000C)", name: Hanging Protocol Definition Sequence, vr: SQ, vm: 1}
  HangingProtocolUserIdentificationCodeSequence: {tag: "(0072,000E)", name: Hanging Protocol User Identification Code Sequence, vr: SQ, vm: 1}
  HangingProtocolUserGroupName: {tag: "(0072,0010)", name: Hanging Protocol User Group Name, vr: LO, vm: 1}
  SourceHangingProtocolSequence: {tag: "(0072,0012)", name: Source Hanging Protocol Sequence, vr: SQ, vm: 1}
  NumberOfPriorsReferenced: {tag: "(0072,0014)", name: Number of Priors Referenced, vr: US, vm: 1}
  ImageSetsSequence: {tag: "(0072,0020)", name: Image Sets Sequence, vr: SQ, vm: 1}
  ImageSetSelectorSequence: {tag: "(0072,0022)", name: Image Set Selector Sequence, vr: SQ, vm: 1}
  ImageSetSelectorUsageFlag: {tag: "(0072,0024)", name: Image Set Selector Usage Flag, vr: CS, vm: 1}
  SelectorAttribute: {tag: "(0072,0026)", name: Selector Attribute, vr: AT, vm: 1}
  SelectorValueNumber: {tag: "(0072,0028)", name: Selector Value Number, vr: US, vm: 1}
  TimeBasedImageSetsSequence: {tag: "(0072,0030)", name: Time Based Image Sets Sequence, vr: SQ, vm: 1}
  ImageSetNumber: {tag: "(0072,0032)", name: Image Set Number, vr: US, vm: 1}
  ImageSetSelectorCategory: {tag: "(0072,0034)", name: Image Set Selector Category, vr: CS, vm: 1}
  RelativeTime: {tag: "(0072,0038)", name: Relative Time, vr: US, vm: 2}
  RelativeTimeUnits: {tag: "(0072,003A)", name: Relative Time Units, vr: CS, vm: 1}
  AbstractPriorValue: {tag: "(0072,003C)", name: Abstract Prior Value, vr: SS, vm: 2}
  AbstractPriorCodeSequence: {tag: "(0072,003E)", name: Abstract Prior Code Sequence, vr: SQ, vm: 1}
  ImageSetLabel: {tag: "(0072,0040)", name: Image Set Label, vr: LO, vm: 1}
  SelectorAttributeVR: {tag: "(0072,0050)", name: Selector Attribute VR, vr: CS, vm: 1}
  SelectorSequencePointer: {tag: "(0072,0052)", name: Selector Sequence Pointer, vr: AT, vm: 1-n}
  SelectorSequencePointerPrivateCreator: {tag: "(0072,0054)", name: Selector Sequence Pointer Private Creator, vr: LO, vm: 1-n}
  SelectorAttributePrivateCreator: {tag: "(0072,0056)", name: Selector Attribute Private Creator, vr: LO, vm: 1}
  SelectorAEValue: {tag: "(0072,005E)", name: Selector AE Value, vr: AE, vm: 1-n}
  SelectorASValue: {tag: "(0072,005F)", name: Selector AS Value, vr: AS, vm: 1-n}
  SelectorATValue: {tag: "(0072,0060)", name: Selector AT Value, vr: AT, vm: 1-n}
  SelectorDAValue: {tag: "(0072,0061)", name: Selector DA Value, vr: DA, vm: 1-n}
  SelectorCSValue: {tag: "(0072,0062)", name: Selector CS Value, vr: CS, vm: 1-n}
  SelectorDTValue: {tag: "(0072,0063)", name: Selector DT Value, vr: DT, vm: 1-n}
  SelectorISValue: {tag: "(0072,0064)", name: Selector IS Value, vr: IS, vm: 1-n}
  SelectorOBValue: {tag: "(0072,0065)", name: Selector OB Value, vr: OB, vm: 1}
  SelectorLOValue: {tag: "(0072,0066)", name: Selector LO Value, vr: LO, vm: 1-n}
  SelectorOFValue: {tag: "(0072,0067)", name: Selector OF Value, vr: OF, vm: 1}
  SelectorLTValue: {tag: "(0072,0068)", name: Selector LT Value, vr: LT, vm: 1}
  SelectorOWValue: {tag: "(0072,0069)", name: Selector OW Value, vr: OW, vm: 1}
  SelectorPNValue: {tag: "(0072,006A)", name: Selector PN Value, vr: PN, vm: 1-n}
  SelectorTMValue: {tag: "(0072,006B)", name: Selector TM Value, vr: TM, vm: 1-n}
  SelectorSHValue: {tag: "(0072,006C)", name: Selector SH Value, vr: SH, vm: 1-n}
  SelectorUNValue: {tag: "(0072,006D)", name: Selector UN Value, vr: UN, vm: 1}
  SelectorSTValue: {tag: "(0072,006E)", name: Selector ST Value, vr: ST, vm: 1}
  SelectorUCValue: {tag: "(0072,006F)", name: Selector UC Value, vr: UC, vm: 1-n}
  SelectorUTValue: {tag: "(0072,0070)", name: Selector UT Value, vr: UT, vm: 1}
  SelectorURValue: {tag: "(0072,0071)", name: Selector UR Value, vr: UR, vm: 1}
  SelectorDSValue: {tag: "(0072,0072)", name: Selector DS Value, vr: DS, vm: 1-n}
  SelectorODValue: {tag: "(0072,0073)", name: Selector OD Value, vr: OD, vm: 1}
  SelectorFDValue: {tag: "(0072,0074)", name: Selector FD Value, vr: FD, vm: 1-n}
  SelectorOLValue: {tag: "(0072,0075)", name: Selector OL Value, vr: OL, vm: 1}
  SelectorFLValue: {tag: "(0072,0076)", name: Selector FL Value, vr: FL, vm: 1-n}
  SelectorULValue: {tag: "(0072,0078)", name: Selector UL Value, vr: UL, vm: 1-n}
  SelectorUSValue: {tag: "(0072,007A)", name: Selector US Value, vr: US, vm: 1-n}
  SelectorSLValue: {tag: "(0072,007C)", name: Selector SL Value, vr: SL, vm: 1-n}
  SelectorSSValue: {tag: "(0072,007E)", name: Selector SS Value, vr: SS, vm: 1-n}
  SelectorUIValue: {tag: "(0072,007F)", name: Selector UI Value, vr: UI, vm: 1-n}
  SelectorCodeSequenceValue: {tag: "(0072,0080)", name: Selector Code Sequence Value, vr: SQ, vm: 1}
  SelectorOVValue: {tag: "(0072,0081)", name: Selector OV Value, vr: OV, vm: 1}
  SelectorSVValue: {tag: "(0072,0082)", name: Selector SV Value, vr: SV, vm: 1-n}
  SelectorUVValue: {tag: "(0072,0083)", name: Selector UV Value, vr: UV, vm: 1-n}
  NumberOfScreens: {tag: "(0072,0100)", name: Number of Screens, vr: US, vm: 1}
  NominalScreenDefinitionSequence: {tag: "(0072,0102)", name: Nominal Screen Definition Sequence, vr: SQ, vm: 1}
  NumberOfVerticalPixels: {tag: "(0072,0104)", name: Number of Vertical Pixels, vr: US, vm: 1}
  NumberOfHorizontalPixels: {tag: "(0072,0106)", name: Number of Horizontal Pixels, vr: US, vm: 1}
  DisplayEnvironmentSpatialPosition: {tag: "(0072,0108)", name: Display Environment Spatial Position, vr: FD, vm: 4}
  ScreenMinimumGrayscaleBitDepth: {tag: "(0072,010A)", name: Screen Minimum Grayscale Bit Depth, vr: US, vm: 1}
  ScreenMinimumColorBitDepth: {tag: "(0072,010C)", name: Screen Minimum Color Bit Depth, vr: US, vm: 1}
  ApplicationMaximumRepaintTime: {tag: "(0072,010E)", name: Application Maximum Repaint Time, vr: US, vm: 1}
  DisplaySetsSequence: {tag: "(0072,0200)", name: Display Sets Sequence, vr: SQ, vm: 1}
  DisplaySetNumber: {tag: "(0072,0202)", name: Display Set Number, vr: US, vm: 1}
  DisplaySetLabel: {tag: "(0072,0203)", name: Display Set Label, vr: LO, vm: 1}
  DisplaySetPresentationGroup: {tag: "(0072,0204)", name: Display Set Presentation Group, vr: US, vm: 1}
  DisplaySetPresentationGroupDescription: {tag: "(0072,0206)", name: Display Set Presentation Group Description, vr: LO, vm: 1}
  PartialDataDisplayHandling: {tag: "(0072,0208)", name: Partial Data Display Handling, vr: CS, vm: 1}
  SynchronizedScrollingSequence: {tag: "(0072,0210)", name: Synchronized Scrolling Sequence, vr: SQ, vm: 1}
  DisplaySetScrollingGroup: {tag: "(0072,0212)", name: Display Set Scrolling Group, vr: US, vm: 2-n}
  NavigationIndicatorSequence: {tag: "(0072,0214)", name: Navigation Indicator Sequence, vr: SQ, vm: 1}
  NavigationDisplaySet: {tag: "(0072,0216)", name: Navigation Display Set, vr: US, vm: 1}
  ReferenceDisplaySets: {tag: "(0072,0218)", name: Reference Display Sets, vr: US, vm: 1-n}
  ImageBoxesSequence: {tag: "(0072,0300)", name: Image Boxes Sequence, vr: SQ, vm: 1}
  ImageBoxNumber: {tag: "(0072,0302)", name: Image Box Number, vr: US, vm: 1}
  ImageBoxLayoutType: {tag: "(0072,0304)", name: Image Box Layout Type, vr: CS, vm: 1}
  ImageBoxTileHorizontalDimension: {tag: "(0072,0306)", name: Image Box Tile Horizontal Dimension, vr: US, vm: 1}
  ImageBoxTileVerticalDimension: {tag: "(0072,0308)", name: Image Box Tile Vertical Dimension, vr: US, vm: 1}
  ImageBoxScrollDirection: {tag: "(0072,0310)", name: Image Box Scroll Direction, vr: CS, vm: 1}
  ImageBoxSmallScrollType: {tag: "(0072,0312)", name: Image Box Small Scroll Type, vr: CS, vm: 1}
  ImageBoxSmallScrollAmount: {tag: "(0072,0314)", name: Image Box Small Scroll Amount, vr: US, vm: 1}
  ImageBoxLargeScrollType: {tag: "(0072,0316)", name: Image Box Large Scroll Type, vr: CS, vm: 1}
  ImageBoxLargeScrollAmount: {tag: "(0072,0318)", name: Image Box Large Scroll Amount, vr: US, vm: 1}
  ImageBoxOverlapPriority: {tag: "(0072,0320)", name: Image Box Overlap Priority, vr: US, vm: 1}
  CineRelativeToRealTime: {tag: "(0072,0330)", name: Cine Relative to Real-Time, vr: FD, vm: 1}
  FilterOperationsSequence: {tag: "(0072,0400)", name: Filter Operations Sequence, vr: SQ, vm: 1}
  FilterByCategory: {tag: "(0072,0402)", name: Filter-by Category, vr: CS, vm: 1}
  FilterByAttributePresence: {tag: "(0072,0404)", name: Filter-by Attribute Presence, vr: CS, vm: 1}
  FilterByOperator: {tag: "(0072,0406)", name: Filter-by Operator, vr: CS, vm: 1}
  StructuredDisplayBackgroundCIELabValue: {tag: "(0072,0420)", name: Structured Display Background CIELab Value, vr: US, vm: 3}
  EmptyImageBoxCIELabValue: {tag: "(0072,0421)", name: Empty Image Box CIELab Value, vr: US, vm: 3}
  StructuredDisplayImageBoxSequence: {tag: "(0072,0422)", name: Structured Display Image Box Sequence, vr: SQ, vm: 1}
  StructuredDisplayTextBoxSequence: {tag: "(0072,0424)", name: Structured Display Text Box Sequence, vr: SQ, vm: 1}
  ReferencedFirstFrameSequence: {tag: "(0072,0427)", name: Referenced First Frame Sequence, vr: SQ, vm: 1}
  ImageBoxSynchronizationSequence: {tag: "(0072,0430)", name: Image Box Synchronization Sequence, vr: SQ, vm: 1}
  SynchronizedImageBoxList: {tag: "(0072,0432)", name: Synchronized Image Box List, vr: US, vm: 2-n}
  TypeOfSynchronization: {tag: "(0072,0434)", name: Type of Synchronization, vr: CS, vm: 1}
  BlendingOperationType: {tag: "(0072,0500)", name: Blending Operation Type, vr: CS, vm: 1}
  ReformattingOperationType: {tag: "(0072,0510)", name: Reformatting Operation Type, vr: CS, vm: 1}
  ReformattingThickness: {tag: "(0072,0512)", name: Reformatting Thickness, vr: FD, vm: 1}
  ReformattingInterval: {tag: "(0072,0514)", name: Reformatting Interval, vr: FD, vm: 1}
  ReformattingOperationInitialViewDirection: {tag: "(0072,0516)", name: Reformatting Operation Initial View Direction, vr: CS, vm: 1}
  ThreeDRenderingType: {tag: "(0072,0520)", name: 3D Rendering Type, vr: CS, vm: 1-n}
  SortingOperationsSequence: {tag: "(0072,0600)", name: Sorting Operations Sequence, vr: SQ, vm: 1}
  SortByCategory: {tag: "(0072,0602)", name: Sort-by Category, vr: CS, vm: 1}
  SortingDirection: {tag: "(0072,0604)", name: Sorting Direction, vr: CS, vm: 1}
  DisplaySetPatientOrientation: {tag: "(0072,0700)", name: Display Set Patient Orientation, vr: CS, vm: 2}
  VOIType: {tag: "(0072,0702)", name: VOI Type, vr: CS, vm: 1}
  PseudoColorType: {tag: "(0072,0704)", name: Pseudo-Color Type, vr: CS, vm: 1}
  PseudoColorPaletteInstanceReferenceSequence: {tag: "(0072,0705)", name: Pseudo-Color Palette Instance Reference Sequence, vr: SQ, vm: 1}
  ShowGrayscaleInverted: {tag: "(0072,0706)", name: Show Grayscale Inverted, vr: CS, vm: 1}
  ShowImageTrueSizeFlag: {tag: "(0072,0710)", name: Show Image True Size Flag, vr: CS, vm: 1}
  ShowGraphicAnnotationFlag: {tag: "(0072,0712)", name: Show Graphic Annotation Flag, vr: CS, vm: 1}
  ShowPatientDemographicsFlag: {tag: "(0072,0714)", name: Show Patient Demographics Flag, vr: CS, vm: 1}
  ShowAcquisitionTechniquesFlag: {tag: "(0072,0716)", name: Show Acquisition Techniques Flag, vr: CS, vm: 1}
  DisplaySetHorizontalJustification: {tag: "(0072,0717)", name: Display Set Horizontal Justification, vr: CS, vm: 1}
  DisplaySetVerticalJustification: {tag: "(0072,0718)", name: Display Set Vertical Justification, vr: CS, vm: 1}
  ContinuationStartMeterset: {tag: "(0074,0120)", name: Continuation Start Meterset, vr: FD, vm: 1}
  ContinuationEndMeterset: {tag: "(0074,0121)", name: Continuation End Meterset, vr: FD, vm: 1}
  ProcedureStepState: {tag: "(0074,1000)", name: Procedure Step State, vr: CS, vm: 1}
  ProcedureStepProgressInformationSequence: {tag: "(0074,1002)", name: Procedure Step Progress Information Sequence, vr: SQ, vm: 1}
  ProcedureStepProgress: {tag: "(0074,1004)", name: Procedure Step Progress, vr: DS, vm: 1}
  ProcedureStepProgressDescription: {tag: "(0074,1006)", name: Procedure Step Progress Description, vr: ST, vm: 1}
  ProcedureStepProgressParametersSequence: {tag: "(0074,1007)", name: Procedure Step Progress Parameters Sequence, vr: SQ, vm: 1}
  ProcedureStepCommunicationsURISequence: {tag: "(0074,1008)", name: Procedure Step Communications URI Sequence, vr: SQ, vm: 1}
  ContactURI: {tag: "(0074,100A)", name: Contact URI, vr: UR, vm: 1}
  ContactDisplayName: {tag: "(0074,100C)", name: Contact Display Name, vr: LO, vm: 1}
  ProcedureStepDiscontinuationReasonCodeSequence: {tag: "(0074,100E)", name: Procedure Step Discontinuation Reason Code Sequence, vr: SQ, vm: 1}
  BeamTaskSequence: {tag: "(0074,1020)", name: Beam Task Sequence, vr: SQ, vm: 1}
  BeamTaskType: {tag: "(0074,1022)", name: Beam Task Type, vr: CS, vm: 1}
  BeamOrderIndexTrial: {tag: "(0074,1024)", name: Beam Order Index (Trial), vr: IS, vm: 1, retired: true}
  AutosequenceFlag: {tag: "(0074,1025)", name: Autosequence Flag, vr: CS, vm: 1}
  TableTopVerticalAdjustedPosition: {tag: "(0074,1026)", name: Table Top Vertical Adjusted Position, vr: FD, vm: 1}
  TableTopLongitudinalAdjustedPosition: {tag: "(0074,1027)", name: Table Top Longitudinal Adjusted Position, vr: FD, vm: 1}
  TableTopLateralAdjustedPosition: {tag: "(0074,1028)", name: Table Top Lateral Adjusted Position, vr: FD, vm: 1}
  PatientSupportAdjustedAngle: {tag: "(0074,102A)", name: Patient Support Adjusted Angle, vr: FD, vm: 1}
  TableTopEccentricAdjustedAngle: {tag: "(0074,102B)", name: Table Top Eccentric Adjusted Angle, vr: FD, vm: 1}
  TableTopPitchAdjustedAngle: {tag: "(0074,102C)", name: Table Top Pitch Adjusted Angle, vr: FD, vm: 1}
  TableTopRollAdjustedAngle: {tag: "(0074,102D)", name: Table Top Roll Adjusted Angle, vr: FD, vm: 1}
  DeliveryVerificationImageSequence: {tag: "(0074,1030)", name: Delivery Verification Image Sequence, vr: SQ, vm: 1}
  VerificationImageTiming: {tag: "(0074,1032)", name: Verification Image Timing, vr: CS, vm: 1}
  DoubleExposureFlag: {tag: "(0074,1034)", name: Double Exposure Flag, vr: CS, vm: 1}
  DoubleExposureOrdering: {tag: "(0074,1036)", name: Double Exposure Ordering, vr: CS, vm: 1}
  DoubleExposureMetersetTrial: {tag: "(0074,1038)", name: Double Exposure Meterset (Trial), vr: DS, vm: 1, retired: true}
  DoubleExposureFieldDeltaTrial: {tag: "(0074,103A)", name: Double Exposure Field Delta (Trial), vr: DS, vm: 4, retired: true}
  RelatedReferenceRTImageSequence: {tag: "(0074,1040)", name: Related Reference RT Image Sequence, vr: SQ, vm: 1}
  GeneralMachineVerificationSequence: {tag: "(0074,1042)", name: General Machine Verification Sequence, vr: SQ, vm: 1}
  ConventionalMachineVerificationSequence: {tag: "(0074,1044)", name: Conventional Machine Verification Sequence, vr: SQ, vm: 1}
  IonMachineVerificationSequence: {tag: "(0074,1046)", name: Ion Machine Verification Sequence, vr: SQ, vm: 1}
  FailedAttributesSequence: {tag: "(0074,1048)", name: Failed Attributes Sequence, vr: SQ, vm: 1}
  OverriddenAttributesSequence: {tag: "(0074,104A)", name: Overridden Attributes Sequence, vr: SQ, vm: 1}
  ConventionalControlPointVerificationSequence: {tag: "(0074,104C)", name: Conventional Control Point Verification Sequence, vr: SQ, vm: 1}
  IonControlPointVerificationSequence: {tag: "(0074,104E)", name: Ion Control Point Verification Sequence, vr: SQ, vm: 1}
  AttributeOccurrenceSequence: {tag: "(0074,1050)", name: Attribute Occurrence Sequence, vr: SQ, vm: 1}
  AttributeOccurrencePointer: {tag: "(0074,1052)", name: Attribute Occurrence Pointer, vr: AT, vm: 1}
  AttributeItemSelector: {tag: "(0074,1054)", name: Attribute Item Selector, vr: UL, vm: 1}
  AttributeOccurrencePrivateCreator: {tag: "(0074,1056)", name: Attribute Occurrence Private Creator, vr: LO, vm: 1}
  SelectorSequencePointerItems: {tag: "(0074,1057)", name: Selector Sequence Pointer Items, vr: IS, vm: 1-n}
  ScheduledProcedureStepPriority: {tag: "(0074,1200)", name: Scheduled Procedure Step Priority, vr: CS, vm: 1}
  WorklistLabel: {tag: "(0074,1202)", name: Worklist Label, vr: LO, vm: 1}
  ProcedureStepLabel: {tag: "(0074,1204)", name: Procedure Step Label, vr: LO, vm: 1}
  ScheduledProcessingParametersSequence: {tag: "(0074,1210)", name: Scheduled Processing Parameters Sequence, vr: SQ, vm: 1}
  PerformedProcessingParametersSequence: {tag: "(0074,1212)", name: Performed Processing Parameters Sequence, vr: SQ, vm: 1}
  UnifiedProcedureStepPerformedProcedureSequence: {tag: "(0074,1216)", name: Unified Procedure Step Performed Procedure Sequence, vr: SQ, vm: 1}
  RelatedProcedureStepSequence: {tag: "(0074,1220)", name: Related Procedure Step Sequence, vr: SQ, vm: 1, retired: true}
  ProcedureStepRelationshipType: {tag: "(0074,1222)", name: Procedure Step Relationship Type, vr: LO, vm: 1, retired: true}
  ReplacedProcedureStepSequence: {tag: "(0074,1224)", name: Replaced Procedure Step Sequence, vr: SQ, vm: 1}
  DeletionLock: {tag: "(0074,1230)", name: Deletion Lock, vr: LO, vm: 1}
  ReceivingAE: {tag: "(0074,1234)", name: Receiving AE, vr: AE, vm: 1}
  RequestingAE: {tag: "(0074,1236)", name: Requesting AE, vr: AE, vm: 1}
  ReasonForCancellation: {tag: "(0074,1238)", name: Reason for Cancellation, vr: LT, vm: 1}
  SCPStatus: {tag: "(0074,1242)", name: SCP Status, vr: CS, vm: 1}
  SubscriptionListStatus: {tag: "(0074,1244)", name: Subscription List Status, vr: CS, vm: 1}
  UnifiedProcedureStepListStatus: {tag: "(0074,1246)", name: Unified Procedure Step List Status, vr: CS, vm: 1}
  BeamOrderIndex: {tag: "(0074,1324)", name: Beam Order Index, vr: UL, vm: 1}
  DoubleExposureMeterset: {tag: "(0074,1338)", name: Double Exposure Meterset, vr: FD, vm: 1}
  DoubleExposureFieldDelta: {tag: "(0074,133A)", name: Double Exposure Field Delta, vr: FD, vm: 4}
  BrachyTaskSequence: {tag: "(0074,1401)", name: Brachy Task Sequence, vr: SQ, vm: 1}
  ContinuationStartTotalReferenceAirKerma: {tag: "(0074,1402)", name: Continuation Start Total Reference Air Kerma, vr: DS, vm: 1}
  ContinuationEndTotalReferenceAirKerma: {tag: "(0074,1403)", name: Continuation End Total Reference Air Kerma, vr: DS, vm: 1}
  ContinuationPulseNumber: {tag: "(0074,1404)", name: Continuation Pulse Number, vr: IS, vm: 1}
  ChannelDeliveryOrderSequence: {tag: "(0074,1405)", name: Channel Delivery Order Sequence, vr: SQ, vm: 1}
  ReferencedChannelNumber: {tag: "(0074,1406)", name: Referenced Channel Number, vr: IS, vm: 1}
  StartCumulativeTimeWeight: {tag: "(0074,1407)", name: Start Cumulative Time Weight, vr: DS, vm: 1}
  EndCumulativeTimeWeight: {tag: "(0074,1408)", name: End Cumulative Time Weight, vr: DS, vm: 1}
  OmittedChannelSequence: {tag: "(0074,1409)", name: Omitted Channel Sequence, vr: SQ, vm: 1}
  ReasonForChannelOmission: {tag: "(0074,140A)", name: Reason for Channel Omission, vr: CS, vm: 1}
  ReasonForChannelOmissionDescription: {tag: "(0074,140B)", name: Reason for Channel Omission Description, vr: LO, vm: 1}
  ChannelDeliveryOrderIndex: {tag: "(0074,140C)", name: Channel Delivery Order Index, vr: IS, vm: 1}
  ChannelDeliveryContinuationSequence: {tag: "(0074,140D)", name: Channel Delivery Continuation Sequence, vr: SQ, vm: 1}
  OmittedApplicationSetupSequence: {tag: "(0074,140E)", name: Omitted Application Setup Sequence, vr: SQ, vm: 1}
  ImplantAssemblyTemplateName: {tag: "(0076,0001)", name: Implant Assembly Template Name, vr: LO, vm: 1}
  ImplantAssemblyTemplateIssuer: {tag: "(0076,0003)", name: Implant Assembly Template Issuer, vr: LO, vm: 1}
  ImplantAssemblyTemplateVersion: {tag: "(0076,0006)", name: Implant Assembly Template Version, vr: LO, vm: 1}
  ReplacedImplantAssemblyTemplateSequence: {tag: "(0076,0008)", name: Replaced Implant Assembly Template Sequence, vr: SQ, vm: 1}
  ImplantAssemblyTemplateType: {tag: "(0076,000A)", name: Implant Assembly Template Type, vr: CS, vm: 1}
  OriginalImplantAssemblyTemplateSequence: {tag: "(0076,000C)", name: Original Implant Assembly Template Sequence, vr: SQ, vm: 1}
  DerivationImplantAssemblyTemplateSequence: {tag: "(0076,000E)", name: Derivation Implant Assembly Template Sequence, vr: SQ, vm: 1}
  ImplantAssemblyTemplateTargetAnatomySequence: {tag: "(0076,0010)", name: Implant Assembly Template Target Anatomy Sequence, vr: SQ, vm: 1}
  ProcedureTypeCodeSequence: {tag: "(0076,0020)", name: Procedure Type Code Sequence, vr: SQ, vm: 1}
  SurgicalTechnique: {tag: "(0076,0030)", name: Surgical Technique, vr: LO, vm: 1}
  ComponentTypesSequence: {tag: "(0076,0032)", name: Component Types Sequence, vr: SQ, vm: 1}
  ComponentTypeCodeSequence: {tag: "(0076,0034)", name: Component Type Code Sequence, vr: SQ, vm: 1}
  ExclusiveComponentType: {tag: "(0076,0036)", name: Exclusive Component Type, vr: CS, vm: 1}
  MandatoryComponentType: {tag: "(0076,0038)", name: Mandatory Component Type, vr: CS, vm: 1}
  ComponentSequence: {tag: "(0076,0040)", name: Component Sequence, vr: SQ, vm: 1}
  ComponentID: {tag: "(0076,0055)", name: Component ID, vr: US, vm: 1}
  ComponentAssemblySequence: {tag: "(0076,0060)", name: Component Assembly Sequence, vr: SQ, vm: 1}
  Component1ReferencedID: {tag: "(0076,0070)", name: Component 1 Referenced ID, vr: US, vm: 1}
  Component1ReferencedMatingFeatureSetID: {tag: "(0076,0080)", name: Component 1 Referenced Mating Feature Set ID, vr: US, vm: 1}
  Component1ReferencedMatingFeatureID: {tag: "(0076,0090)", name: Component 1 Referenced Mating Feature ID, vr: US, vm: 1}
  Component2ReferencedID: {tag: "(0076,00A0)", name: Component 2 Referenced ID, vr: US, vm: 1}
  Component2ReferencedMatingFeatureSetID: {tag: "(0076,00B0)", name: Component 2 Referenced Mating Feature Set ID, vr: US, vm: 1}
  Component2ReferencedMatingFeatureID: {tag: "(0076,00C0)", name: Component 2 Referenced Mating Feature ID, vr: US, vm: 1}
  ImplantTemplateGroupName: {tag: "(0078,0001)", name: Implant Template Group Name, vr: LO, vm: 1}
  ImplantTemplateGroupDescription: {tag: "(0078,0010)", name: Implant Template Group Description, vr: ST, vm: 1}
  ImplantTemplateGroupIssuer: {tag: "(0078,0020)", name: Implant Template Group Issuer, vr: LO, vm: 1}
  ImplantTemplateGroupVersion: {tag: "(0078,0024)", name: Implant Template Group Version, vr: LO, vm: 1}
  ReplacedImplantTemplateGroupSequence: {tag: "(0078,0026)", name: Replaced Implant Template Group Sequence, vr: SQ, vm: 1}
  ImplantTemplateGroupTargetAnatomySequence: {tag: "(0078,0028)", name: Implant Template Group Target Anatomy Sequence, vr: SQ, vm: 1}
  ImplantTemplateGroupMembersSequence: {tag: "(0078,002A)", name: Implant Template Group Members Sequence, vr: SQ, vm: 1}
  ImplantTemplateGroupMemberID: {tag: "(0078,002E)", name: Implant Template Group Member ID, vr: US, vm: 1}
  ThreeDImplantTemplateGroupMemberMatchingPoint: {tag: "(0078,0050)", name: 3D Implant Template Group Member Matching Point, vr: FD, vm: 3}
  ThreeDImplantTemplateGroupMemberMatchingAxes: {tag: "(0078,0060)", name: 3D Implant Template Group Member Matching Axes, vr: FD, vm: 9}
  ImplantTemplateGroupMemberMatching2DCoordinatesSequence: {tag: "(0078,0070)", name: Implant Template Group Member Matching 2D Coordinates Sequence, vr: SQ, vm: 1}
  TwoDImplantTemplateGroupMemberMatchingPoint: {tag: "(0078,0090)", name: 2D Implant Template Group Member Matching Point, vr: FD, vm: 2}
  TwoDImplantTemplateGroupMemberMatchingAxes: {tag: "(0078,00A0)", name: 2D Implant Template Group Member Matching Axes, vr: FD, vm: 4}
  ImplantTemplateGroupVariationDimensionSequence: {tag: "(0078,00B0)", name: Implant Template Group Variation Dimension Sequence, vr: SQ, vm: 1}
  ImplantTemplateGroupVariationDimensionName: {tag: "(0078,00B2)", name: Implant Template Group Variation Dimension Name, vr: LO, vm: 1}
  ImplantTemplateGroupVariationDimensionRankSequence: {tag: "(0078,00B4)", name: Implant Template Group Variation Dimension Rank Sequence, vr: SQ, vm: 1}
  ReferencedImplantTemplateGroupMemberID: {tag: "(0078,00B6)", name: Referenced Implant Template Group Member ID, vr: US, vm: 1}
  ImplantTemplateGroupVariationDimensionRank: {tag: "(0078,00B8)", name: Implant Template Group Variation Dimension Rank, vr: US, vm: 1}
  SurfaceScanAcquisitionTypeCodeSequence: {tag: "(0080,0001)", name: Surface Scan Acquisition Type Code Sequence, vr: SQ, vm: 1}
  SurfaceScanModeCodeSequence: {tag: "(0080,0002)", name: Surface Scan Mode Code Sequence, vr: SQ, vm: 1}
  RegistrationMethodCodeSequence: {tag: "(0080,0003)", name: Registration Method Code Sequence, vr: SQ, vm: 1}
  ShotDurationTime: {tag: "(0080,0004)", name: Shot Duration Time, vr: FD, vm: 1}
  ShotOffsetTime: {tag: "(0080,0005)", name: Shot Offset Time, vr: FD, vm: 1}
  SurfacePointPresentationValueData: {tag: "(0080,0006)", name: Surface Point Presentation Value Data, vr: US, vm: 1-n}
  SurfacePointColorCIELabValueData: {tag: "(0080,0007)", name: Surface Point Color CIELab Value Data, vr: US, vm: 3-3n}
  UVMappingSequence: {tag: "(0080,0008)", name: UV Mapping Sequence, vr: SQ, vm: 1}
  TextureLabel: {tag: "(0080,0009)", name: Texture Label, vr: SH, vm: 1}
  UValueData: {tag: "(0080,0010)", name: U Value Data, vr: OF, vm: 1}
  VValueData: {tag: "(0080,0011)", name: V Value Data, vr: OF, vm: 1}
  ReferencedTextureSequence: {tag: "(0080,0012)", name: Referenced Texture Sequence, vr: SQ, vm: 1}
  ReferencedSurfaceDataSequence: {tag: "(0080,0013)", name: Referenced Surface Data Sequence, vr: SQ, vm: 1}
  AssessmentSummary: {tag: "(0082,0001)", name: Assessment Summary, vr: CS, vm: 1}
  AssessmentSummaryDescription: {tag: "(0082,0003)", name: Assessment Summary Description, vr: UT, vm: 1}
  AssessedSOPInstanceSequence: {tag: "(0082,0004)", name: Assessed SOP Instance Sequence, vr: SQ, vm: 1}
  ReferencedComparisonSOPInstanceSequence: {tag: "(0082,0005)", name: Referenced Comparison SOP Instance Sequence, vr: SQ, vm: 1}
  NumberOfAssessmentObservations: {tag: "(0082,0006)", name: Number of Assessment Observations, vr: UL, vm: 1}
  AssessmentObservationsSequence: {tag: "(0082,0007)", name: Assessment Observations Sequence, vr: SQ, vm: 1}
  ObservationSignificance: {tag: "(0082,0008)", name: Observation Significance, vr: CS, vm: 1}
  ObservationDescription: {tag: "(0082,000A)", name: Observation Description, vr: UT, vm: 1}
  StructuredConstraintObservationSequence: {tag: "(0082,000C)", name: Structured Constraint Observation Sequence, vr: SQ, vm: 1}
  AssessedAttributeValueSequence: {tag: "(0082,0010)", name: Assessed Attribute Value Sequence, vr: SQ, vm: 1}
  AssessmentSetID: {tag: "(0082,0016)", name: Assessment Set ID, vr: LO, vm: 1}
  AssessmentRequesterSequence: {tag: "(0082,0017)", name: Assessment Requester Sequence, vr: SQ, vm: 1}
  SelectorAttributeName: {tag: "(0082,0018)", name: Selector Attribute Name, vr: LO, vm: 1}
  SelectorAttributeKeyword: {tag: "(0082,0019)", name: Selector Attribute Keyword, vr: LO, vm: 1}
  AssessmentTypeCodeSequence: {tag: "(0082,0021)", name: Assessment Type Code Sequence, vr: SQ, vm: 1}
  ObservationBasisCodeSequence: {tag: "(0082,0022)", name: Observation Basis Code Sequence, vr: SQ, vm: 1}
  AssessmentLabel: {tag: "(0082,0023)", name: Assessment Label, vr: LO, vm: 1}
  ConstraintType: {tag: "(0082,0032)", name: Constraint Type, vr: CS, vm: 1}
  SpecificationSelectionGuidance: {tag: "(0082,0033)", name: Specification Selection Guidance, vr: UT, vm: 1}
  ConstraintValueSequence: {tag: "(0082,0034)", name: Constraint Value Sequence, vr: SQ, vm: 1}
  RecommendedDefaultValueSequence: {tag: "(0082,0035)", name: Recommended Default Value Sequence, vr: SQ, vm: 1}
  ConstraintViolationSignificance: {tag: "(0082,0036)", name: Constraint Violation Significance, vr: CS, vm: 1}
  ConstraintViolationCondition: {tag: "(0082,0037)", name: Constraint Violation Condition, vr: UT, vm: 1}
  ModifiableConstraintFlag: {tag: "(0082,0038)", name: Modifiable Constraint Flag, vr: CS, vm: 1}
  StorageMediaFileSetID: {tag: "(0088,0130)", name: Storage Media File-set ID, vr: SH, vm: 1}
  StorageMediaFileSetUID: {tag: "(0088,0140)", name: Storage Media File-set UID, vr: UI, vm: 1}
  IconImageSequence: {tag: "(0088,0200)", name: Icon Image Sequence, vr: SQ, vm: 1}
  TopicTitle: {tag: "(0088,0904)", name: Topic Title, vr: LO, vm: 1, retired: true}
  TopicSubject: {tag: "(0088,0906)", name: Topic Subject, vr: ST, vm: 1, retired: true}
  TopicAuthor: {tag: "(0088,0910)", name: Topic Author, vr: LO, vm: 1, retired: true}
  TopicKeywords: {tag: "(0088,0912)", name: Topic Keywords, vr: LO, vm: 1-32, retired: true}
  SOPInstanceStatus: {tag: "(0100,0410)", name: SOP Instance Status, vr: CS, vm: 1}
  SOPAuthorizationDateTime: {tag: "(0100,0420)", name: SOP Authorization DateTime, vr: DT, vm: 1}
  SOPAuthorizationComment: {tag: "(0100,0424)", name: SOP Authorization Comment, vr: LT, vm: 1}
  AuthorizationEquipmentCertificationNumber: {tag: "(0100,0426)", name: Authorization Equipment Certification Number, vr: LO, vm: 1}
  MACIDNumber: {tag: "(0400,0005)", name: MAC ID Number, vr: US, vm: 1}
  MACCalculationTransferSyntaxUID: {tag: "(0400,0010)", name: MAC Calculation Transfer Syntax UID, vr: UI, vm: 1}
  MACAlgorithm: {tag: "(0400,0015)", name: MAC Algorithm, vr: CS, vm: 1}
  DataElementsSigned: {tag: "(0400,0020)", name: Data Elements Signed, vr: AT, vm: 1-n}
  DigitalSignatureUID: {tag: "(0400,0100)", name: Digital Signature UID, vr: UI, vm: 1}
  DigitalSignatureDateTime: {tag: "(0400,0105)", name: Digital Signature DateTime, vr: DT, vm: 1}
  CertificateType: {tag: "(0400,0110)", name: Certificate Type, vr: CS, vm: 1}
  CertificateOfSigner: {tag: "(0400,0115)", name: Certificate of Signer, vr: OB, vm: 1}
  Signature: {tag: "(0400,0120)", name: Signature, vr: OB, vm: 1}
  CertifiedTimestampType: {tag: "(0400,0305)", name: Certified Timestamp Type, vr: CS, vm: 1}
  CertifiedTimestamp: {tag: "(0400,0310)", name: Certified Timestamp, vr: OB, vm: 1}
  DigitalSignaturePurposeCodeSequence: {tag: "(0400,0401)", name: Digital Signature Purpose Code Sequence, vr: SQ, vm: 1}
  ReferencedDigitalSignatureSequence: {tag: "(0400,0402)", name: Referenced Digital Signature Sequence, vr: SQ, vm: 1}
  ReferencedSOPInstanceMACSequence: {tag: "(0400,0403)", name: Referenced SOP Instance MAC Sequence, vr: SQ, vm: 1}
  MAC: {tag: "(0400,0404)", name: MAC, vr: OB, vm: 1}
  EncryptedAttributesSequence: {tag: "(0400,0500)", name: Encrypted Attributes Sequence, vr: SQ, vm: 1}
  EncryptedContentTransferSyntaxUID: {tag: "(0400,0510)", name: Encrypted Content Transfer Syntax UID, vr: UI, vm: 1}
  EncryptedContent: {tag: "(0400,0520)", name: Encrypted Content, vr: OB, vm: 1}
  ModifiedAttributesSequence: {tag: "(0400,0550)", name: Modified Attributes Sequence, vr: SQ, vm: 1}
  NonconformingModifiedAttributesSequence: {tag: "(0400,0551)", name: Nonconforming Modified Attributes Sequence, vr: SQ, vm: 1}
  NonconformingDataElementValue: {tag: "(0400,0552)", name: Nonconforming Data Element Value, vr: OB, vm: 1}
  OriginalAttributesSequence: {tag: "(0400,0561)", name: Original Attributes Sequence, vr: SQ, vm: 1}
  AttributeModificationDateTime: {tag: "(0400,0562)", name: Attribute Modification DateTime, vr: DT, vm: 1}
  ModifyingSystem: {tag: "(0400,0563)", name: Modifying System, vr: LO, vm: 1}
  SourceOfPreviousValues: {tag: "(0400,0564)", name: Source of Previous Values, vr: LO, vm: 1}
  ReasonForTheAttributeModification: {tag: "(0400,0565)", name: Reason for the Attribute Modification, vr: CS, vm: 1}
  InstanceOriginStatus: {tag: "(0400,0600)", name: Instance Origin Status, vr: CS, vm: 1}
  EscapeTriplet: {tag: "(1000,xxx0)", name: Escape Triplet, vr: US, vm: 3, retired: true}
  RunLengthTriplet: {tag: "(1000,xxx1)", name: Run Length Triplet, vr: US, vm: 3, retired: true}
  HuffmanTableSize: {tag: "(1000,xxx2)", name: Huffman Table Size, vr: US, vm: 1, retired: true}
  HuffmanTableTriplet: {tag: "(1000,xxx3)", name: Huffman Table Triplet, vr: US, vm: 3, retired: true}
  ShiftTableSize: {tag: "(1000,xxx4)", name: Shift Table Size, vr: US, vm: 1, retired: true}
  ShiftTableTriplet: {tag: "(1000,xxx5)", name: Shift Table Triplet, vr: US, vm: 3, retired: true}
  ZonalMap: {tag: "(1010,xxxx)", name: Zonal Map, vr: US, vm: 1-n, retired: true}
  NumberOfCopies: {tag: "(2000,0010)", name: Number of Copies, vr: IS, vm: 1}
  PrinterConfigurationSequence: {tag: "(2000,001E)", name: Printer Configuration Sequence, vr: SQ, vm: 1}
  PrintPriority: {tag: "(2000,0020)", name: Print Priority, vr: CS, vm: 1}
  MediumType: {tag: "(2000,0030)", name: Medium Type, vr: CS, vm: 1}
  FilmDestination: {tag: "(2000,0040)", name: Film Destination, vr: CS, vm: 1}
  FilmSessionLabel: {tag: "(2000,0050)", name: Film Session Label, vr: LO, vm: 1}
  MemoryAllocation: {tag: "(2000,0060)", name: Memory Allocation, vr: IS, vm: 1}
  MaximumMemoryAllocation: {tag: "(2000,0061)", name: Maximum Memory Allocation, vr: IS, vm: 1}
  ColorImagePrintingFlag: {tag: "(2000,0062)", name: Color Image Printing Flag, vr: CS, vm: 1, retired: true}
  CollationFlag: {tag: "(2000,0063)", name: Collation Flag, vr: CS, vm: 1, retired: true}
  AnnotationFlag: {tag: "(2000,0065)", name: Annotation Flag, vr: CS, vm: 1, retired: true}
  ImageOverlayFlag: {tag: "(2000,0067)", name: Image Overlay Flag, vr: CS, vm: 1, retired: true}
  PresentationLUTFlag: {tag: "(2000,0069)", name: Presentation LUT Flag, vr: CS, vm: 1, retired: true}
  ImageBoxPresentationLUTFlag: {tag: "(2000,006A)", name: Image Box Presentation LUT Flag, vr: CS, vm: 1, retired: true}
  MemoryBitDepth: {tag: "(2000,00A0)", name: Memory Bit Depth, vr: US, vm: 1}
  PrintingBitDepth: {tag: "(2000,00A1)", name: Printing Bit Depth, vr: US, vm: 1}
  MediaInstalledSequence: {tag: "(2000,00A2)", name: Media Installed Sequence, vr: SQ, vm: 1}
  OtherMediaAvailableSequence: {tag: "(2000,00A4)", name: Other Media Available Sequence, vr: SQ, vm: 1}
  SupportedImageDisplayFormatsSequence: {tag: "(2000,00A8)", name: Supported Image Display Formats Sequence, vr: SQ, vm: 1}
  ReferencedFilmBoxSequence: {tag: "(2000,0500)", name: Referenced Film Box Sequence, vr: SQ, vm: 1}
  ReferencedStoredPrintSequence: {tag: "(2000,0510)", name: Referenced Stored Print Sequence, vr: SQ, vm: 1, retired: true}
  ImageDisplayFormat: {tag: "(2010,0010)", name: Image Display Format, vr: ST, vm: 1}
  AnnotationDisplayFormatID: {tag: "(2010,0030)", name: Annotation Display Format ID, vr: CS, vm: 1}
  FilmOrientation: {tag: "(2010,0040)", name: Film Orientation, vr: CS, vm: 1}
  FilmSizeID: {tag: "(2010,0050)", name: Film Size ID, vr: CS, vm: 1}
  PrinterResolutionID: {tag: "(2010,0052)", name: Printer Resolution ID, vr: CS, vm: 1}
  DefaultPrinterResolutionID: {tag: "(2010,0054)", name: Default Printer Resolution ID, vr: CS, vm: 1}
  MagnificationType: {tag: "(2010,0060)", name: Magnification Type, vr: CS, vm: 1}
  SmoothingType: {tag: "(2010,0080)", name: Smoothing Type, vr: CS, vm: 1}
  DefaultMagnificationType: {tag: "(2010,00A6)", name: Default Magnification Type, vr: CS, vm: 1}
  OtherMagnificationTypesAvailable: {tag: "(2010,00A7)", name: Other Magnification Types Available, vr: CS, vm: 1-n}
  DefaultSmoothingType: {tag: "(2010,00A8)", name: Default Smoothing Type, vr: CS, vm: 1}
  OtherSmoothingTypesAvailable: {tag: "(2010,00A9)", name: Other Smoothing Types Available, vr: CS, vm: 1-n}
  BorderDensity: {tag: "(2010,0100)", name: Border Density, vr: CS, vm: 1}
  EmptyImageDensity: {tag: "(2010,0110)", name: Empty Image Density, vr: CS, vm: 1}
  MinDensity: {tag: "(2010,0120)", name: Min Density, vr: US, vm: 1}
  MaxDensity: {tag: "(2010,0130)", name: Max Density, vr: US, vm: 1}
  Trim: {tag: "(2010,0140)", name: Trim, vr: CS, vm: 1}
  ConfigurationInformation: {tag: "(2010,0150)", name: Configuration Information, vr: ST, vm: 1}
  ConfigurationInformationDescription: {tag: "(2010,0152)", name: Configuration Information Description, vr: LT, vm: 1}
  MaximumCollatedFilms: {tag: "(2010,0154)", name: Maximum Collated Films, vr: IS, vm: 1}
  Illumination: {tag: "(2010,015E)", name: Illumination, vr: US, vm: 1}
  ReflectedAmbientLight: {tag: "(2010,0160)", name: Reflected Ambient Light, vr: US, vm: 1}
  PrinterPixelSpacing: {tag: "(2010,0376)", name: Printer Pixel Spacing, vr: DS, vm: 2}
  ReferencedFilmSessionSequence: {tag: "(2010,0500)", name: Referenced Film Session Sequence, vr: SQ, vm: 1}
  ReferencedImageBoxSequence: {tag: "(2010,0510)", name: Referenced Image Box Sequence, vr: SQ, vm: 1}
  ReferencedBasicAnnotationBoxSequence: {tag: "(2010,0520)", name: Referenced Basic Annotation Box Sequence, vr: SQ, vm: 1}
  ImageBoxPosition: {tag: "(2020,0010)", name: Image Box Position, vr: US, vm: 1}
  Polarity: {tag: "(2020,0020)", name: Polarity, vr: CS, vm: 1}
  RequestedImageSize: {tag: "(2020,0030)", name: Requested Image Size, vr: DS, vm: 1}
  RequestedDecimateCropBehavior: {tag: "(2020,0040)", name: Requested Decimate/Crop Behavior, vr: CS, vm: 1}
  RequestedResolutionID: {tag: "(2020,0050)", name: Requested Resolution ID, vr: CS, vm: 1}
  RequestedImageSizeFlag: {tag: "(2020,00A0)", name: Requested Image Size Flag, vr: CS, vm: 1}
  DecimateCropResult: {tag: "(2020,00A2)", name: Decimate/Crop Result, vr: CS, vm: 1}
  BasicGrayscaleImageSequence: {tag: "(2020,0110)", name: Basic Grayscale Image Sequence, vr: SQ, vm: 1}
  BasicColorImageSequence: {tag: "(2020,0111)", name: Basic Color Image Sequence, vr: SQ, vm: 1}
  ReferencedImageOverlayBoxSequence: {tag: "(2020,0130)", name: Referenced Image Overlay Box Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedVOILUTBoxSequence: {tag: "(2020,0140)", name: Referenced VOI LUT Box Sequence, vr: SQ, vm: 1, retired: true}
  AnnotationPosition: {tag: "(2030,0010)", name: Annotation Position, vr: US, vm: 1}
  TextString: {tag: "(2030,0020)", name: Text String, vr: LO, vm: 1}
  ReferencedOverlayPlaneSequence: {tag: "(2040,0010)", name: Referenced Overlay Plane Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedOverlayPlaneGroups: {tag: "(2040,0011)", name: Referenced Overlay Plane Groups, vr: US, vm: 1-99, retired: true}
  OverlayPixelDataSequence: {tag: "(2040,0020)", name: Overlay Pixel Data Sequence, vr: SQ, vm: 1, retired: true}
  OverlayMagnificationType: {tag: "(2040,0060)", name: Overlay Magnification Type, vr: CS, vm: 1, retired: true}
  OverlaySmoothingType: {tag: "(2040,0070)", name: Overlay Smoothing Type, vr: CS, vm: 1, retired: true}
  OverlayOrImageMagnification: {tag: "(2040,0072)", name: Overlay or Image Magnification, vr: CS, vm: 1, retired: true}
  MagnifyToNumberOfColumns: {tag: "(2040,0074)", name: Magnify to Number of Columns, vr: US, vm: 1, retired: true}
  OverlayForegroundDensity: {tag: "(2040,0080)", name: Overlay Foreground Density, vr: CS, vm: 1, retired: true}
  OverlayBackgroundDensity: {tag: "(2040,0082)", name: Overlay Background Density, vr: CS, vm: 1, retired: true}
  OverlayMode: {tag: "(2040,0090)", name: Overlay Mode, vr: CS, vm: 1, retired: true}
  ThresholdDensity: {tag: "(2040,0100)", name: Threshold Density, vr: CS, vm: 1, retired: true}
  ReferencedImageBoxSequenceRetired: {tag: "(2040,0500)", name: Referenced Image Box Sequence (Retired), vr: SQ, vm: 1, retired: true}
  PresentationLUTSequence: {tag: "(2050,0010)", name: Presentation LUT Sequence, vr: SQ, vm: 1}
  PresentationLUTShape: {tag: "(2050,0020)", name: Presentation LUT Shape, vr: CS, vm: 1}
  ReferencedPresentationLUTSequence: {tag: "(2050,0500)", name: Referenced Presentation LUT Sequence, vr: SQ, vm: 1}
  PrintJobID: {tag: "(2100,0010)", name: Print Job ID, vr: SH, vm: 1, retired: true}
  ExecutionStatus: {tag: "(2100,0020)", name: Execution Status, vr: CS, vm: 1}
  ExecutionStatusInfo: {tag: "(2100,0030)", name: Execution Status Info, vr: CS, vm: 1}
  CreationDate: {tag: "(2100,0040)", name: Creation Date, vr: DA, vm: 1}
  CreationTime: {tag: "(2100,0050)", name: Creation Time, vr: TM, vm: 1}
  Originator: {tag: "(2100,0070)", name: Originator, vr: AE, vm: 1}
  DestinationAE: {tag: "(2100,0140)", name: Destination AE, vr: AE, vm: 1}
  OwnerID: {tag: "(2100,0160)", name: Owner ID, vr: SH, vm: 1}
  NumberOfFilms: {tag: "(2100,0170)", name: Number of Films, vr: IS, vm: 1}
  ReferencedPrintJobSequencePullStoredPrint: {tag: "(2100,0500)", name: Referenced Print Job Sequence (Pull Stored Print), vr: SQ, vm: 1, retired: true}
  PrinterStatus: {tag: "(2110,0010)", name: Printer Status, vr: CS, vm: 1}
  PrinterStatusInfo: {tag: "(2110,0020)", name: Printer Status Info, vr: CS, vm: 1}
  PrinterName: {tag: "(2110,0030)", name: Printer Name, vr: LO, vm: 1}
  PrintQueueID: {tag: "(2110,0099)", name: Print Queue ID, vr: SH, vm: 1, retired: true}
  QueueStatus: {tag: "(2120,0010)", name: Queue Status, vr: CS, vm: 1, retired: true}
  PrintJobDescriptionSequence: {tag: "(2120,0050)", name: Print Job Description Sequence, vr: SQ, vm: 1, retired: true}
  ReferencedPrintJobSequence: {tag: "(2120,0070)", name: Referenced Print Job Sequence, vr: SQ, vm: 1, retired: true}
  PrintManagementCapabilitiesSequence: {tag: "(2130,0010)", name: Print Management Capabilities Sequence, vr: SQ, vm: 1, retired: true}
  PrinterCharacteristicsSequence: {tag: "(2130,0015)", name: Printer Characteristics Sequence, vr: SQ, vm: 1, retired: true}
  FilmBoxContentSequence: {tag: "(2130,0030)", name: Film Box Content Sequence, vr: SQ, vm: 1, retired: true}
  ImageBoxContentSequence: {tag: "(2130,0040)", name: Image Box Content Sequence, vr: SQ, vm: 1, retired: true}
  AnnotationContentSequence: {tag: "(2130,0050)", name: Annotation Content Sequence, vr: SQ, vm: 1, retired: true}
  ImageOverlayBoxContentSequence: {tag: "(2130,0060)", name: Image Overlay Box Content Sequence, vr: SQ, vm: 1, retired: true}
  PresentationLUTContentSequence: {tag: "(2130,0080)", name: Presentation LUT Content Sequence, vr: SQ, vm: 1, retired: true}
  ProposedStudySequence: {tag: "(2130,00A0)", name: Proposed Study Sequence, vr: SQ, vm: 1}
  OriginalImageSequence: {tag: "(2130,00C0)", name: Original Image Sequence, vr: SQ, vm: 1}
  LabelUsingInformationExtractedFromInstances: {tag: "(2200,0001)", name: Label Using Information Extracted From Instances, vr: CS, vm: 1}
  LabelText: {tag: "(2200,0002)", name: Label Text, vr: UT, vm: 1}
  LabelStyleSelection: {tag: "(2200,0003)", name: Label Style Selection, vr: CS, vm: 1}
  MediaDisposition: {tag: "(2200,0004)", name: Media Disposition, vr: LT, vm: 1}
  BarcodeValue: {tag: "(2200,0005)", name: Barcode Value, vr: LT, vm: 1}
  BarcodeSymbology: {tag: "(2200,0006)", name: Barcode Symbology, vr: CS, vm: 1}
  AllowMediaSplitting: {tag: "(2200,0007)", name: Allow Media Splitting, vr: CS, vm: 1}
  IncludeNonDICOMObjects: {tag: "(2200,0008)", name: Include Non-DICOM Objects, vr: CS, vm: 1}
  IncludeDisplayApplication: {tag: "(2200,0009)", name: Include Display Application, vr: CS, vm: 1}
  PreserveCompositeInstancesAfterMediaCreation: {tag: "(2200,000A)", name: Preserve Composite Instances After Media Creation, vr: CS, vm: 1}
  TotalNumberOfPiecesOfMediaCreated: {tag: "(2200,000B)", name: Total Number of Pieces of Media Created, vr: US, vm: 1}
  RequestedMediaApplicationProfile: {tag: "(2200,000C)", name: Requested Media Application Profile, vr: LO, vm: 1}
  ReferencedStorageMediaSequence: {tag: "(2200,000D)", name: Referenced Storage Media Sequence, vr: SQ, vm: 1}
  FailureAttributes: {tag: "(2200,000E)", name: Failure Attributes, vr: AT, vm: 1-n}
  AllowLossyCompression: {tag: "(2200,000F)", name: Allow Lossy Compression, vr: CS, vm: 1}
  RequestPriority: {tag: "(2200,0020)", name: Request Priority, vr: CS, vm: 1}
  RTImageLabel: {tag: "(3002,0002)", name: RT Image Label, vr: SH, vm: 1}
  RTImageName: {tag: "(3002,0003)", name: RT Image Name, vr: LO, vm: 1}
  RTImageDescription: {tag: "(3002,0004)", name: RT Image Description, vr: ST, vm: 1}
  ReportedValuesOrigin: {tag: "(3002,000A)", name: Reported Values Origin, vr: CS, vm: 1}
  RTImagePlane: {tag: "(3002,000C)", name: RT Image Plane, vr: CS, vm: 1}
  XRayImageReceptorTranslation: {tag: "(3002,000D)", name: X-Ray Image Receptor Translation, vr: DS, vm: 3}
  XRayImageReceptorAngle: {tag: "(3002,000E)", name: X-Ray Image Receptor Angle, vr: DS, vm: 1}
  RTImageOrientation: {tag: "(3002,0010)", name: RT Image Orientation, vr: DS, vm: 6}
  ImagePlanePixelSpacing: {tag: "(3002,0011)", name: Image Plane Pixel Spacing, vr: DS, vm: 2}
  RTImagePosition: {tag: "(3002,0012)", name: RT Image Position, vr: DS, vm: 2}
  RadiationMachineName: {tag: "(3002,0020)", name: Radiation Machine Name, vr: SH, vm: 1}
  RadiationMachineSAD: {tag: "(3002,0022)", name: Radiation Machine SAD, vr: DS, vm: 1}
  RadiationMachineSSD: {tag: "(3002,0024)", name: Radiation Machine SSD, vr: DS, vm: 1}
  RTImageSID: {tag: "(3002,0026)", name: RT Image SID, vr: DS, vm: 1}
  SourceToReferenceObjectDistance: {tag: "(3002,0028)", name: Source to Reference Object Distance, vr: DS, vm: 1}
  FractionNumber: {tag: "(3002,0029)", name: Fraction Number, vr: IS, vm: 1}
  ExposureSequence: {tag: "(3002,0030)", name: Exposure Sequence, vr: SQ, vm: 1}
  MetersetExposure: {tag: "(3002,0032)", name: Meterset Exposure, vr: DS, vm: 1}
  DiaphragmPosition: {tag: "(3002,0034)", name: Diaphragm Position, vr: DS, vm: 4}
  FluenceMapSequence: {tag: "(3002,0040)", name: Fluence Map Sequence, vr: SQ, vm: 1}
  FluenceDataSource: {tag: "(3002,0041)", name: Fluence Data Source, vr: CS, vm: 1}
  FluenceDataScale: {tag: "(3002,0042)", name: Fluence Data Scale, vr: DS, vm: 1}
  PrimaryFluenceModeSequence: {tag: "(3002,0050)", name: Primary Fluence Mode Sequence, vr: SQ, vm: 1}
  FluenceMode: {tag: "(3002,0051)", name: Fluence Mode, vr: CS, vm: 1}
  FluenceModeID: {tag: "(3002,0052)", name: Fluence Mode ID, vr: SH, vm: 1}
  SelectedFrameNumber: {tag: "(3002,0100)", name: Selected Frame Number, vr: IS, vm: 1}
  SelectedFrameFunctionalGroupsSequence: {tag: "(3002,0101)", name: Selected Frame Functional Groups Sequence, vr: SQ, vm: 1}
  RTImageFrameGeneralContentSequence: {tag: "(3002,0102)", name: RT Image Frame General Content Sequence, vr: SQ, vm: 1}
  RTImageFrameContextSequence: {tag: "(3002,0103)", name: RT Image Frame Context Sequence, vr: SQ, vm: 1}
  RTImageScopeSequence: {tag: "(3002,0104)", name: RT Image Scope Sequence, vr: SQ, vm: 1}
  BeamModifierCoordinatesPresenceFlag: {tag: "(3002,0105)", name: Beam Modifier Coordinates Presence Flag, vr: CS, vm: 1}
  StartCumulativeMeterset: {tag: "(3002,0106)", name: Start Cumulative Meterset, vr: FD, vm: 1}
  StopCumulativeMeterset: {tag: "(3002,0107)", name: Stop Cumulative Meterset, vr: FD, vm: 1}
  RTAcquisitionPatientPositionSequence: {tag: "(3002,0108)", name: RT Acquisition Patient Position Sequence, vr: SQ, vm: 1}
  RTImageFrameImagingDevicePositionSequence: {tag: "(3002,0109)", name: RT Image Frame Imaging Device Position Sequence, vr: SQ, vm: 1}
  RTImageFramekVRadiationAcquisitionSequence: {tag: "(3002,010A)", name: RT Image Frame kV Radiation Acquisition Sequence, vr: SQ, vm: 1}
  RTImageFrameMVRadiationAcquisitionSequence: {tag: "(3002,010B)", name: RT Image Frame MV Radiation Acquisition Sequence, vr: SQ, vm: 1}
  RTImageFrameRadiationAcquisitionSequence: {tag: "(3002,010C)", name: RT Image Frame Radiation Acquisition Sequence, vr: SQ, vm: 1}
  ImagingSourcePositionSequence: {tag: "(3002,010D)", name: Imaging Source Position Sequence, vr: SQ, vm: 1}
  ImageReceptorPositionSequence: {tag: "(3002,010E)", name: Image Receptor Position Sequence, vr: SQ, vm: 1}
  DevicePositionToEquipmentMappingMatrix: {tag: "(3002,010F)", name: Device Position to Equipment Mapping Matrix, vr: FD, vm: 16}
  DevicePositionParameterSequence: {tag: "(3002,0110)", name: Device Position Parameter Sequence, vr: SQ, vm: 1}
  ImagingSourceLocationSpecificationType: {tag: "(3002,0111)", name: Imaging Source Location Specification Type, vr: CS, vm: 1}
  ImagingDeviceLocationMatrixSequence: {tag: "(3002,0112)", name: Imaging Device Location Matrix Sequence, vr: SQ, vm: 1}
  ImagingDeviceLocationParameterSequence: {tag: "(3002,0113)", name: Imaging Device Location Parameter Sequence, vr: SQ, vm: 1}
  ImagingApertureSequence: {tag: "(3002,0114)", name: Imaging Aperture Sequence, vr: SQ, vm: 1}
  ImagingApertureSpecificationType: {tag: "(3002,0115)", name: Imaging Aperture Specification Type, vr: CS, vm: 1}
  NumberOfAcquisitionDevices: {tag: "(3002,0116)", name: Number of Acquisition Devices, vr: US, vm: 1}
  AcquisitionDeviceSequence: {tag: "(3002,0117)", name: Acquisition Device Sequence, vr: SQ, vm: 1}
  AcquisitionTaskSequence: {tag: "(3002,0118)", name: Acquisition Task Sequence, vr: SQ, vm: 1}
  AcquisitionTaskWorkitemCodeSequence: {tag: "(3002,0119)", name: Acquisition Task Workitem Code Sequence, vr: SQ, vm: 1}
  AcquisitionSubtaskSequence: {tag: "(3002,011A)", name: Acquisition Subtask Sequence, vr: SQ, vm: 1}
  SubtaskWorkitemCodeSequence: {tag: "(3002,011B)", name: Subtask Workitem Code Sequence, vr: SQ, vm: 1}
  AcquisitionTaskIndex: {tag: "(3002,011C)", name: Acquisition Task Index, vr: US, vm: 1}
  AcquisitionSubtaskIndex: {tag: "(3002,011D)", name: Acquisition Subtask Index, vr: US, vm: 1}
  ReferencedBaselineParametersRTRadiationInstanceSequence: {tag: "(3002,011E)", name: Referenced Baseline Parameters RT Radiation Instance Sequence, vr: SQ, vm: 1}
  PositionAcquisitionTemplateIdentificationSequence: {tag: "(3002,011F)", name: Position Acquisition Template Identification Sequence, vr: SQ, vm: 1}
  PositionAcquisitionTemplateID: {tag: "(3002,0120)", name: Position Acquisition Template ID, vr: ST, vm: 1}
  PositionAcquisitionTemplateName: {tag: "(3002,0121)", name: Position Acquisition Template Name, vr: LO, vm: 1}
  PositionAcquisitionTemplateCodeSequence: {tag: "(3002,0122)", name: Position Acquisition Template Code Sequence, vr: SQ, vm: 1}
  PositionAcquisitionTemplateDescription: {tag: "(3002,0123)", name: Position Acquisition Template Description, vr: LT, vm: 1}
  AcquisitionTaskApplicabilitySequence: {tag: "(3002,0124)", name: Acquisition Task Applicability Sequence, vr: SQ, vm: 1}
  ProjectionImagingAcquisitionParameterSequence: {tag: "(3002,0125)", name: Projection Imaging Acquisition Parameter Sequence, vr: SQ, vm: 1}
  CTImagingAcquisitionParameterSequence: {tag: "(3002,0126)", name: CT Imaging Acquisition Parameter Sequence, vr: SQ, vm: 1}
  KVImagingGenerationParametersSequence: {tag: "(3002,0127)", name: KV Imaging Generation Parameters Sequence, vr: SQ, vm: 1}
  MVImagingGenerationParametersSequence: {tag: "(3002,0128)", name: MV Imaging Generation Parameters Sequence, vr: SQ, vm: 1}
  AcquisitionSignalType: {tag: "(3002,0129)", name: Acquisition Signal Type, vr: CS, vm: 1}
  AcquisitionMethod: {tag: "(3002,012A)", name: Acquisition Method, vr: CS, vm: 1}
  ScanStartPositionSequence: {tag: "(3002,012B)", name: Scan Start Position Sequence, vr: SQ, vm: 1}
  ScanStopPositionSequence: {tag: "(3002,012C)", name: Scan Stop Position Sequence, vr: SQ, vm: 1}
  ImagingSourceToBeamModifierDefinitionPlaneDistance: {tag: "(3002,012D)", name: Imaging Source to Beam Modifier Definition Plane Distance, vr: FD, vm: 1}
  ScanArcType: {tag: "(3002,012E)", name: Scan Arc Type, vr: CS, vm: 1}
  DetectorPositioningType: {tag: "(3002,012F)", name: Detector Positioning Type, vr: CS, vm: 1}
  AdditionalRTAccessoryDeviceSequence: {tag: "(3002,0130)", name: Additional RT Accessory Device Sequence, vr: SQ, vm: 1}
  DeviceSpecificAcquisitionParameterSequence: {tag: "(3002,0131)", name: Device-Specific Acquisition Parameter Sequence, vr: SQ, vm: 1}
  ReferencedPositionReferenceInstanceSequence: {tag: "(3002,0132)", name: Referenced Position Reference Instance Sequence, vr: SQ, vm: 1}
  EnergyDerivationCodeSequence: {tag: "(3002,0133)", name: Energy Derivation Code Sequence, vr: SQ, vm: 1}
  MaximumCumulativeMetersetExposure: {tag: "(3002,0134)", name: Maximum Cumulative Meterset Exposure, vr: FD, vm: 1}
  AcquisitionInitiationSequence: {tag: "(3002,0135)", name: Acquisition Initiation Sequence, vr: SQ, vm: 1}
  RTConeBeamImagingGeometrySequence: {tag: "(3002,0136)", name: RT Cone-Beam Imaging Geometry Sequence, vr: SQ, vm: 1}
  DVHType: {tag: "(3004,0001)", name: DVH Type, vr: CS, vm: 1}
  DoseUnits: {tag: "(3004,0002)", name: Dose Units, vr: CS, vm: 1}
  DoseType: {tag: "(3004,0004)", name: Dose Type, vr: CS, vm: 1}
  SpatialTransformOfDose: {tag: "(3004,0005)", name: Spatial Transform of Dose, vr: CS, vm: 1}
  DoseComment: {tag: "(3004,0006)", name: Dose Comment, vr: LO, vm: 1}
  NormalizationPoint: {tag: "(3004,0008)", name: Normalization Point, vr: DS, vm: 3}
  DoseSummationType: {tag: "(3004,000A)", name: Dose Summation Type, vr: CS, vm: 1}
  GridFrameOffsetVector: {tag: "(3004,000C)", name: Grid Frame Offset Vector, vr: DS, vm: 2-n}
  DoseGridScaling: {tag: "(3004,000E)", name: Dose Grid Scaling, vr: DS, vm: 1}
  RTDoseROISequence: {tag: "(3004,0010)", name: RT Dose ROI Sequence, vr: SQ, vm: 1, retired: true}
  DoseValue: {tag: "(3004,0012)", name: Dose Value, vr: DS, vm: 1}
  TissueHeterogeneityCorrection: {tag: "(3004,0014)", name: Tissue Heterogeneity Correction, vr: CS, vm: 1-3}
  RecommendedIsodoseLevelSequence: {tag: "(3004,0016)", name: Recommended Isodose Level Sequence, vr: SQ, vm: 1}
  DVHNormalizationPoint: {tag: "(3004,0040)", name: DVH Normalization Point, vr: DS, vm: 3}
  DVHNormalizationDoseValue: {tag: "(3004,0042)", name: DVH Normalization Dose Value, vr: DS, vm: 1}
  DVHSequence: {tag: "(3004,0050)", name: DVH Sequence, vr: SQ, vm: 1}
  DVHDoseScaling: {tag: "(3004,0052)", name: DVH Dose Scaling, vr: DS, vm: 1}
  DVHVolumeUnits: {tag: "(3004,0054)", name: DVH Volume Units, vr: CS, vm: 1}
  DVHNumberOfBins: {tag: "(3004,0056)", name: DVH Number of Bins, vr: IS, vm: 1}
  DVHData: {tag: "(3004,0058)", name: DVH Data, vr: DS, vm: 2-2n}
  DVHReferencedROISequence: {tag: "(3004,0060)", name: DVH Referenced ROI Sequence, vr: SQ, vm: 1}
  DVHROIContributionType: {tag: "(3004,0062)", name: DVH ROI Contribution Type, vr: CS, vm: 1}
  DVHMinimumDose: {tag: "(3004,0070)", name: DVH Minimum Dose, vr: DS, vm: 1}
  DVHMaximumDose: {tag: "(3004,0072)", name: DVH Maximum Dose, vr: DS, vm: 1}
  DVHMeanDose: {tag: "(3004,0074)", name: DVH Mean Dose, vr: DS, vm: 1}
  DoseCalculationModelSequence: {tag: "(3004,0080)", name: Dose Calculation Model Sequence, vr: SQ, vm: 1}
  DoseCalculationAlgorithmSequence: {tag: "(3004,0081)", name: Dose Calculation Algorithm Sequence, vr: SQ, vm: 1}
  CommissioningStatus: {tag: "(3004,0082)", name: Commissioning Status, vr: CS, vm: 1}
  DoseCalculationModelParameterSequence: {tag: "(3004,0083)", name: Dose Calculation Model Parameter Sequence, vr: SQ, vm: 1}
  DoseDepositionCalculationMedium: {tag: "(3004,0084)", name: Dose Deposition Calculation Medium, vr: CS, vm: 1}
  StructureSetLabel: {tag: "(3006,0002)", name: Structure Set Label, vr: SH, vm: 1}
  StructureSetName: {tag: "(3006,0004)", name: Structure Set Name, vr: LO, vm: 1}
  StructureSetDescription: {tag: "(3006,0006)", name: Structure Set Description, vr: ST, vm: 1}
  StructureSetDate: {tag: "(3006,0008)", name: Structure Set Date, vr: DA, vm: 1}
  StructureSetTime: {tag: "(3006,0009)", name: Structure Set Time, vr: TM, vm: 1}
  ReferencedFrameOfReferenceSequence: {tag: "(3006,0010)", name: Referenced Frame of Reference Sequence, vr: SQ, vm: 1}
  RTReferencedStudySequence: {tag: "(3006,0012)", name: RT Referenced Study Sequence, vr: SQ, vm: 1}
  RTReferencedSeriesSequence: {tag: "(3006,0014)", name: RT Referenced Series Sequence, vr: SQ, vm: 1}
  ContourImageSequence: {tag: "(3006,0016)", name: Contour Image Sequence, vr: SQ, vm: 1}
  PredecessorStructureSetSequence: {tag: "(3006,0018)", name: Predecessor Structure Set Sequence, vr: SQ, vm: 1}
  StructureSetROISequence: {tag: "(3006,0020)", name: Structure Set ROI Sequence, vr: SQ, vm: 1}
  ROINumber: {tag: "(3006,0022)", name: ROI Number, vr: IS, vm: 1}
  ReferencedFrameOfReferenceUID: {tag: "(3006,0024)", name: Referenced Frame of Reference UID, vr: UI, vm: 1}
  ROIName: {tag: "(3006,0026)", name: ROI Name, vr: LO, vm: 1}
  ROIDescription: {tag: "(3006,0028)", name: ROI Description, vr: ST, vm: 1}
  ROIDisplayColor: {tag: "(3006,002A)", name: ROI Display Color, vr: IS, vm: 3}
  ROIVolume: {tag: "(3006,002C)", name: ROI Volume, vr: DS, vm: 1}
  ROIDateTime: {tag: "(3006,002D)", name: ROI DateTime, vr: DT, vm: 1}
  ROIObservationDateTime: {tag: "(3006,002E)", name: ROI Observation DateTime, vr: DT, vm: 1}
  RTRelatedROISequence: {tag: "(3006,0030)", name: RT Related ROI Sequence, vr: SQ, vm: 1}
  RTROIRelationship: {tag: "(3006,0033)", name: RT ROI Relationship, vr: CS, vm: 1}
  ROIGenerationAlgorithm: {tag: "(3006,0036)", name: ROI Generation Algorithm, vr: CS, vm: 1}
  ROIDerivationAlgorithmIdentificationSequence: {tag: "(3006,0037)", name: ROI Derivation Algorithm Identification Sequence, vr: SQ, vm: 1}
  ROIGenerationDescription: {tag: "(3006,0038)", name: ROI Generation Description, vr: LO, vm: 1}
  ROIContourSequence: {tag: "(3006,0039)", name: ROI Contour Sequence, vr: SQ, vm: 1}
  ContourSequence: {tag: "(3006,0040)", name: Contour Sequence, vr: SQ, vm: 1}
  ContourGeometricType: {tag: "(3006,0042)", name: Contour Geometric Type, vr: CS, vm: 1}
  ContourSlabThickness: {tag: "(3006,0044)", name: Contour Slab Thickness, vr: DS, vm: 1, retired: true}
  ContourOffsetVector: {tag: "(3006,0045)", name: Contour Offset Vector, vr: DS, vm: 3, retired: true}
  NumberOfContourPoints: {tag: "(3006,0046)", name: Number of Contour Points, vr: IS, vm: 1}
  ContourNumber: {tag: "(3006,0048)", name: Contour Number, vr: IS, vm: 1}
  AttachedContours: {tag: "(3006,0049)", name: Attached Contours, vr: IS, vm: 1-n, retired: true}
  SourcePixelPlanesCharacteristicsSequence: {tag: "(3006,004A)", name: Source Pixel Planes Characteristics Sequence, vr: SQ, vm: 1}
  SourceSeriesSequence: {tag: "(3006,004B)", name: Source Series Sequence, vr: SQ, vm: 1}
  SourceSeriesInformationSequence: {tag: "(3006,004C)", name: Source Series Information Sequence, vr: SQ, vm: 1}
  ROICreatorSequence: {tag: "(3006,004D)", name: ROI Creator Sequence, vr: SQ, vm: 1}
  ROIInterpreterSequence: {tag: "(3006,004E)", name: ROI Interpreter Sequence, vr: SQ, vm: 1}
  ROIObservationContextCodeSequence: {tag: "(3006,004F)", name: ROI Observation Context Code Sequence, vr: SQ, vm: 1}
  ContourData: {tag: "(3006,0050)", name: Contour Data, vr: DS, vm: 3-3n}
  RTROIObservationsSequence: {tag: "(3006,0080)", name: RT ROI Observations Sequence, vr: SQ, vm: 1}
  ObservationNumber: {tag: "(3006,0082)", name: Observation Number, vr: IS, vm: 1}
  ReferencedROINumber: {tag: "(3006,0084)", name: Referenced ROI Number, vr: IS, vm: 1}
  ROIObservationLabel: {tag: "(3006,0085)", name: ROI Observation Label, vr: SH, vm: 1, retired: true}
  RTROIIdentificationCodeSequence: {tag: "(3006,0086)", name: RT ROI Identification Code Sequence, vr: SQ, vm: 1}
  ROIObservationDescription: {tag: "(3006,0088)", name: ROI Observation Description, vr: ST, vm: 1, retired: true}
  RelatedRTROIObservationsSequence: {tag: "(3006,00A0)", name: Related RT ROI Observations Sequence, vr: SQ, vm: 1}
  RTROIInterpretedType: {tag: "(3006,00A4)", name: RT ROI Interpreted Type, vr: CS, vm: 1}
  ROIInterpreter: {tag: "(3006,00A6)", name: ROI Interpreter, vr: PN, vm: 1}
  ROIPhysicalPropertiesSequence: {tag: "(3006,00B0)", name: ROI Physical Properties Sequence, vr: SQ, vm: 1}
  ROIPhysicalProperty: {tag: "(3006,00B2)", name: ROI Physical Property, vr: CS, vm: 1}
  ROIPhysicalPropertyValue: {tag: "(3006,00B4)", name: ROI Physical Property Value, vr: DS, vm: 1}
  ROIElementalCompositionSequence: {tag: "(3006,00B6)", name: ROI Elemental Composition Sequence, vr: SQ, vm: 1}
  ROIElementalCompositionAtomicNumber: {tag: "(3006,00B7)", name: ROI Elemental Composition Atomic Number, vr: US, vm: 1}
  ROIElementalCompositionAtomicMassFraction: {tag: "(3006,00B8)", name: ROI Elemental Composition Atomic Mass Fraction, vr: FL, vm: 1}
  AdditionalRTROIIdentificationCodeSequence: {tag: "(3006,00B9)", name: Additional RT ROI Identification Code Sequence, vr: SQ, vm: 1, retired: true}
  FrameOfReferenceRelationshipSequence: {tag: "(3006,00C0)", name: Frame of Reference Relationship Sequence, vr: SQ, vm: 1, retired: true}
  RelatedFrameOfReferenceUID: {tag: "(3006,00C2)", name: Related Frame of Reference UID, vr: UI, vm: 1, retired: true}
  FrameOfReferenceTransformationType: {tag: "(3006,00C4)", name: Frame of Reference Transformation Type, vr: CS, vm: 1, retired: true}
  FrameOfReferenceTransformationMatrix: {tag: "(3006,00C6)", name: Frame of Reference Transformation Matrix, vr: DS, vm: 16}
  FrameOfReferenceTransformationComment: {tag: "(3006,00C8)", name: Frame of Reference Transformation Comment, vr: LO, vm: 1}
  PatientLocationCoordinatesSequence: {tag: "(3006,00C9)", name: Patient Location Coordinates Sequence, vr: SQ, vm: 1}
  PatientLocationCoordinatesCodeSequence: {tag: "(3006,00CA)", name: Patient Location Coordinates Code Sequence, vr: SQ, vm: 1}
  PatientSupportPositionSequence: {tag: "(3006,00CB)", name: Patient Support Position Sequence, vr: SQ, vm: 1}
  MeasuredDoseReferenceSequence: {tag: "(3008,0010)", name: Measured Dose Reference Sequence, vr: SQ, vm: 1}
  MeasuredDoseDescription: {tag: "(3008,0012)", name: Measured Dose Description, vr: ST, vm: 1}
  MeasuredDoseType: {tag: "(3008,0014)", name: Measured Dose Type, vr: CS, vm: 1}
  MeasuredDoseValue: {tag: "(3008,0016)", name: Measured Dose Value, vr: DS, vm: 1}
  TreatmentSessionBeamSequence: {tag: "(3008,0020)", name: Treatment Session Beam Sequence, vr: SQ, vm: 1}
  TreatmentSessionIonBeamSequence: {tag: "(3008,0021)", name: Treatment Session Ion Beam Sequence, vr: SQ, vm: 1}
  CurrentFractionNumber: {tag: "(3008,0022)", name: Current Fraction Number, vr: IS, vm: 1}
  TreatmentControlPointDate: {tag: "(3008,0024)", name: Treatment Control Point Date, vr: DA, vm: 1}
  TreatmentControlPointTime: {tag: "(3008,0025)", name: Treatment Control Point Time, vr: TM, vm: 1}
  TreatmentTerminationStatus: {tag: "(3008,002A)", name: Treatment Termination Status, vr: CS, vm: 1}
  TreatmentTerminationCode: {tag: "(3008,002B)", name: Treatment Termination Code, vr: SH, vm: 1, retired: true}
  TreatmentVerificationStatus: {tag: "(3008,002C)", name: Treatment Verification Status, vr: CS, vm: 1}
  ReferencedTreatmentRecordSequence: {tag: "(3008,0030)", name: Referenced Treatment Record Sequence, vr: SQ, vm: 1}
  SpecifiedPrimaryMeterset: {tag: "(3008,0032)", name: Specified Primary Meterset, vr: DS, vm: 1}
  SpecifiedSecondaryMeterset: {tag: "(3008,0033)", name: Specified Secondary Meterset, vr: DS, vm: 1}
  DeliveredPrimaryMeterset: {tag: "(3008,0036)", name: Delivered Primary Meterset, vr: DS, vm: 1}
  DeliveredSecondaryMeterset: {tag: "(3008,0037)", name: Delivered Secondary Meterset, vr: DS, vm: 1}
  SpecifiedTreatmentTime: {tag: "(3008,003A)", name: Specified Treatment Time, vr: DS, vm: 1}
  DeliveredTreatmentTime: {tag: "(3008,003B)", name: Delivered Treatment Time, vr: DS, vm: 1}
  ControlPointDeliverySequence: {tag: "(3008,0040)", name: Control Point Delivery Sequence, vr: SQ, vm: 1}
  IonControlPointDeliverySequence: {tag: "(3008,0041)", name: Ion Control Point Delivery Sequence, vr: SQ, vm: 1}
  SpecifiedMeterset: {tag: "(3008,0042)", name: Specified Meterset, vr: DS, vm: 1}
  DeliveredMeterset: {tag: "(3008,0044)", name: Delivered Meterset, vr: DS, vm: 1}
  MetersetRateSet: {tag: "(3008,0045)", name: Meterset Rate Set, vr: FL, vm: 1}
  MetersetRateDelivered: {tag: "(3008,0046)", name: Meterset Rate Delivered, vr: FL, vm: 1}
  ScanSpotMetersetsDelivered: {tag: "(3008,0047)", name: Scan Spot Metersets Delivered, vr: FL, vm: 1-n}
  DoseRateDelivered: {tag: "(3008,0048)", name: Dose Rate Delivered, vr: DS, vm: 1}
  TreatmentSummaryCalculatedDoseReferenceSequence: {tag: "(3008,0050)", name: Treatment Summary Calculated Dose Reference Sequence, vr: SQ, vm: 1}
  CumulativeDoseToDoseReference: {tag: "(3008,0052)", name: Cumulative Dose to Dose Reference, vr: DS, vm: 1}
  FirstTreatmentDate: {tag: "(3008,0054)", name: First Treatment Date, vr: DA, vm: 1}
  MostRecentTreatmentDate: {tag: "(3008,0056)", name: Most Recent Treatment Date, vr: DA, vm: 1}
  NumberOfFractionsDelivered: {tag: "(3008,005A)", name: Number of Fractions Delivered, vr: IS, vm: 1}
  OverrideSequence: {tag: "(3008,0060)", name: Override Sequence, vr: SQ, vm: 1}
  ParameterSequencePointer: {tag: "(3008,0061)", name: Parameter Sequence Pointer, vr: AT, vm: 1}
  OverrideParameterPointer: {tag: "(3008,0062)", name: Override Parameter Pointer, vr: AT, vm: 1}
  ParameterItemIndex: {tag: "(3008,0063)", name: Parameter Item Index, vr: IS, vm: 1}
  MeasuredDoseReferenceNumber: {tag: "(3008,0064)", name: Measured Dose Reference Number, vr: IS, vm: 1}
  ParameterPointer: {tag: "(3008,0065)", name: Parameter Pointer, vr: AT, vm: 1}
  OverrideReason: {tag: "(3008,0066)", name: Override Reason, vr: ST, vm: 1}
  ParameterValueNumber: {tag: "(3008,0067)", name: Parameter Value Number, vr: US, vm: 1}
  CorrectedParameterSequence: {tag: "(3008,0068)", name: Corrected Parameter Sequence, vr: SQ, vm: 1}
  CorrectionValue: {tag: "(3008,006A)", name: Correction Value, vr: FL, vm: 1}
  CalculatedDoseReferenceSequence: {tag: "(3008,0070)", name: Calculated Dose Reference Sequence, vr: SQ, vm: 1}
  CalculatedDoseReferenceNumber: {tag: "(3008,0072)", name: Calculated Dose Reference Number, vr: IS, vm: 1}
  CalculatedDoseReferenceDescription: {tag: "(3008,0074)", name: Calculated Dose Reference Description, vr: ST, vm: 1}
  CalculatedDoseReferenceDoseValue: {tag: "(3008,0076)", name: Calculated Dose Reference Dose Value, vr: DS, vm: 1}
  StartMeterset: {tag: "(3008,0078)", name: Start Meterset, vr: DS, vm: 1}
  EndMeterset: {tag: "(3008,007A)", name: End Meterset, vr: DS, vm: 1}
  ReferencedMeasuredDoseReferenceSequence: {tag: "(3008,0080)", name: Referenced Measured Dose Reference Sequence, vr: SQ, vm: 1}
  ReferencedMeasuredDoseReferenceNumber: {tag: "(3008,0082)", name: Referenced Measured Dose Reference Number, vr: IS, vm: 1}
  ReferencedCalculatedDoseReferenceSequence: {tag: "(3008,0090)", name: Referenced Calculated Dose Reference Sequence, vr: SQ, vm: 1}
  ReferencedCalculatedDoseReferenceNumber: {tag: "(3008,0092)", name: Referenced Calculated Dose Reference Number, vr: IS, vm: 1}
  BeamLimitingDeviceLeafPairsSequence: {tag: "(3008,00A0)", name: Beam Limiting Device Leaf Pairs Sequence, vr: SQ, vm: 1}
  EnhancedRTBeamLimitingDeviceSequence: {tag: "(3008,00A1)", name: Enhanced RT Beam Limiting Device Sequence, vr: SQ, vm: 1}
  EnhancedRTBeamLimitingOpeningSequence: {tag: "(3008,00A2)", name: Enhanced RT Beam Limiting Opening Sequence, vr: SQ, vm: 1}
  EnhancedRTBeamLimitingDeviceDefinitionFlag: {tag: "(3008,00A3)", name: Enhanced RT Beam Limiting Device Definition Flag, vr: CS, vm: 1}
  ParallelRTBeamDelimiterOpeningExtents: {tag: "(3008,00A4)", name: Parallel RT Beam Delimiter Opening Extents, vr: FD, vm: 2-2n}
  RecordedWedgeSequence: {tag: "(3008,00B0)", name: Recorded Wedge Sequence, vr: SQ, vm: 1}
  RecordedCompensatorSequence: {tag: "(3008,00C0)", name: Recorded Compensator Sequence, vr: SQ, vm: 1}
  RecordedBlockSequence: {tag: "(3008,00D0)", name: Recorded Block Sequence, vr: SQ, vm: 1}
  RecordedBlockSlabSequence: {tag: "(3008,00D1)", name: Recorded Block Slab Sequence, vr: SQ, vm: 1}
  TreatmentSummaryMeasuredDoseReferenceSequence: {tag: "(3008,00E0)", name: Treatment Summary Measured Dose Reference Sequence, vr: SQ, vm: 1}
  RecordedSnoutSequence: {tag: "(3008,00F0)", name: Recorded Snout Sequence, vr: SQ, vm: 1}
  RecordedRangeShifterSequence: {tag: "(3008,00F2)", name: Recorded Range Shifter Sequence, vr: SQ, vm: 1}
  RecordedLateralSpreadingDeviceSequence: {tag: "(3008,00F4)", name: Recorded Lateral Spreading Device Sequence, vr: SQ, vm: 1}
  RecordedRangeModulatorSequence: {tag: "(3008,00F6)", name: Recorded Range Modulator Sequence, vr: SQ, vm: 1}
  RecordedSourceSequence: {tag: "(3008,0100)", name: Recorded Source Sequence, vr: SQ, vm: 1}
  SourceSerialNumber: {tag: "(3008,0105)", name: Source Serial Number, vr: LO, vm: 1}
  TreatmentSessionApplicationSetupSequence: {tag: "(3008,0110)", name: Treatment Session Application Setup Sequence, vr: SQ, vm: 1}
  ApplicationSetupCheck: {tag: "(3008,0116)", name: Application Setup Check, vr: CS, vm: 1}
  RecordedBrachyAccessoryDeviceSequence: {tag: "(3008,0120)", name: Recorded Brachy Accessory Device Sequence, vr: SQ, vm: 1}
  ReferencedBrachyAccessoryDeviceNumber: {tag: "(3008,0122)", name: Referenced Brachy Accessory Device Number, vr: IS, vm: 1}
  RecordedChannelSequence: {tag: "(3008,0130)", name: Recorded Channel Sequence, vr: SQ, vm: 1}
  SpecifiedChannelTotalTime: {tag: "(3008,0132)", name: Specified Channel Total Time, vr: DS, vm: 1}
  DeliveredChannelTotalTime: {tag: "(3008,0134)", name: Delivered Channel Total Time, vr: DS, vm: 1}
  SpecifiedNumberOfPulses: {tag: "(3008,0136)", name: Specified Number of Pulses, vr: IS, vm: 1}
  DeliveredNumberOfPulses: {tag: "(3008,0138)", name: Delivered Number of Pulses, vr: IS, vm: 1}
  SpecifiedPulseRepetitionInterval: {tag: "(3008,013A)", name: Specified Pulse Repetition Interval, vr: DS, vm: 1}
  DeliveredPulseRepetitionInterval: {tag: "(3008,013C)", name: Delivered Pulse Repetition Interval, vr: DS, vm: 1}
  RecordedSourceApplicatorSequence: {tag: "(3008,0140)", name: Recorded Source Applicator Sequence, vr: SQ, vm: 1}
  ReferencedSourceApplicatorNumber: {tag: "(3008,0142)", name: Referenced Source Applicator Number, vr: IS, vm: 1}
  RecordedChannelShieldSequence: {tag: "(3008,0150)", name: Recorded Channel Shield Sequence, vr: SQ, vm: 1}
  ReferencedChannelShieldNumber: {tag: "(3008,0152)", name: Referenced Channel Shield Number, vr: IS, vm: 1}
  BrachyControlPointDeliveredSequence: {tag: "(3008,0160)", name: Brachy Control Point Delivered Sequence, vr: SQ, vm: 1}
  SafePositionExitDate: {tag: "(3008,0162)", name: Safe Position Exit Date, vr: DA, vm: 1}
  SafePositionExitTime: {tag: "(3008,0164)", name: Safe Position Exit Time, vr: TM, vm: 1}
  SafePositionReturnDate: {tag: "(3008,0166)", name: Safe Position Return Date, vr: DA, vm: 1}
  SafePositionReturnTime: {tag: "(3008,0168)", name: Safe Position Return Time, vr: TM, vm: 1}
  PulseSpecificBrachyControlPointDeliveredSequence: {tag: "(3008,0171)", name: Pulse Specific Brachy Control Point Delivered Sequence, vr: SQ, vm: 1}
  PulseNumber: {tag: "(3008,0172)", name: Pulse Number, vr: US, vm: 1}
  BrachyPulseControlPointDeliveredSequence: {tag: "(3008,0173)", name: Brachy Pulse Control Point Delivered Sequence, vr: SQ, vm: 1}
  CurrentTreatmentStatus: {tag: "(3008,0200)", name: Current Treatment Status, vr: CS, vm: 1}
  TreatmentStatusComment: {tag: "(3008,0202)", name: Treatment Status Comment, vr: ST, vm: 1}
  FractionGroupSummarySequence: {tag: "(3008,0220)", name: Fraction Group Summary Sequence, vr: SQ, vm: 1}
  ReferencedFractionNumber: {tag: "(3008,0223)", name: Referenced Fraction Number, vr: IS, vm: 1}
  FractionGroupType: {tag: "(3008,0224)", name: Fraction Group Type, vr: CS, vm: 1}
  BeamStopperPosition: {tag: "(3008,0230)", name: Beam Stopper Position, vr: CS, vm: 1}
  FractionStatusSummarySequence: {tag: "(3008,0240)", name: Fraction Status Summary Sequence, vr: SQ, vm: 1}
  TreatmentDate: {tag: "(3008,0250)", name: Treatment Date, vr: DA, vm: 1}
  TreatmentTime: {tag: "(3008,0251)", name: Treatment Time, vr: TM, vm: 1}
  RTPlanLabel: {tag: "(300A,0002)", name: RT Plan Label, vr: SH, vm: 1}
  RTPlanName: {tag: "(300A,0003)", name: RT Plan Name, vr: LO, vm: 1}
  RTPlanDescription: {tag: "(300A,0004)", name: RT Plan Description, vr: ST, vm: 1}
  RTPlanDate: {tag: "(300A,0006)", name: RT Plan Date, vr: DA, vm: 1}
  RTPlanTime: {tag: "(300A,0007)", name: RT Plan Time, vr: TM, vm: 1}
  TreatmentProtocols: {tag: "(300A,0009)", name: Treatment Protocols, vr: LO, vm: 1-n}
  PlanIntent: {tag: "(300A,000A)", name: Plan Intent, vr: CS, vm: 1}
  TreatmentSites: {tag: "(300A,000B)", name: Treatment Sites, vr: LO, vm: 1-n, retired: true}
  RTPlanGeometry: {tag: "(300A,000C)", name: RT Plan Geometry, vr: CS, vm: 1}
  PrescriptionDescription: {tag: "(300A,000E)", name: Prescription Description, vr: ST, vm: 1}
  DoseReferenceSequence: {tag: "(300A,0010)", name: Dose Reference Sequence, vr: SQ, vm: 1}
  DoseReferenceNumber: {tag: "(300A,0012)", name: Dose Reference Number, vr: IS, vm: 1}
  DoseReferenceUID: {tag: "(300A,0013)", name: Dose Reference UID, vr: UI, vm: 1}
  DoseReferenceStructureType: {tag: "(300A,0014)", name: Dose Reference Structure Type, vr: CS, vm: 1}
  NominalBeamEnergyUnit: {tag: "(300A,0015)", name: Nominal Beam Energy Unit, vr: CS, vm: 1}
  DoseReferenceDescription: {tag: "(300A,0016)", name: Dose Reference Description, vr: LO, vm: 1}
  DoseReferencePointCoordinates: {tag: "(300A,0018)", name: Dose Reference Point Coordinates, vr: DS, vm: 3}
  NominalPriorDose: {tag: "(300A,001A)", name: Nominal Prior Dose, vr: DS, vm: 1}
  DoseReferenceType: {tag: "(300A,0020)", name: Dose Reference Type, vr: CS, vm: 1}
  ConstraintWeight: {tag: "(300A,0021)", name: Constraint Weight, vr: DS, vm: 1}
  DeliveryWarningDose: {tag: "(300A,0022)", name: Delivery Warning Dose, vr: DS, vm: 1}
  DeliveryMaximumDose: {tag: "(300A,0023)", name: Delivery Maximum Dose, vr: DS, vm: 1}
  TargetMinimumDose: {tag: "(300A,0025)", name: Target Minimum Dose, vr: DS, vm: 1}
  TargetPrescriptionDose: {tag: "(300A,0026)", name: Target Prescription Dose, vr: DS, vm: 1}
  TargetMaximumDose: {tag: "(300A,0027)", name: Target Maximum Dose, vr: DS, vm: 1}
  TargetUnderdoseVolumeFraction: {tag: "(300A,0028)", name: Target Underdose Volume Fraction, vr: DS, vm: 1}
  OrganAtRiskFullVolumeDose: {tag: "(300A,002A)", name: Organ at Risk Full-volume Dose, vr: DS, vm: 1}
  OrganAtRiskLimitDose: {tag: "(300A,002B)", name: Organ at Risk Limit Dose, vr: DS, vm: 1}
  OrganAtRiskMaximumDose: {tag: "(300A,002C)", name: Organ at Risk Maximum Dose, vr: DS, vm: 1}
  OrganAtRiskOverdoseVolumeFraction: {tag: "(300A,002D)", name: Organ at Risk Overdose Volume Fraction, vr: DS, vm: 1}
  ToleranceTableSequence: {tag: "(300A,0040)", name: Tolerance Table Sequence, vr: SQ, vm: 1}
  ToleranceTableNumber: {tag: "(300A,0042)", name: Tolerance Table Number, vr: IS, vm: 1}
  ToleranceTableLabel: {tag: "(300A,0043)", name: Tolerance Table Label, vr: SH, vm: 1}
  GantryAngleTolerance: {tag: "(300A,0044)", name: Gantry Angle Tolerance, vr: DS, vm: 1}
  BeamLimitingDeviceAngleTolerance: {tag: "(300A,0046)", name: Beam Limiting Device Angle Tolerance, vr: DS, vm: 1}
  BeamLimitingDeviceToleranceSequence: {tag: "(300A,0048)", name: Beam Limiting Device Tolerance Sequence, vr: SQ, vm: 1}
  BeamLimitingDevicePositionTolerance: {tag: "(300A,004A)", name: Beam Limiting Device Position Tolerance, vr: DS, vm: 1}
  SnoutPositionTolerance: {tag: "(300A,004B)", name: Snout Position Tolerance, vr: FL, vm: 1}
  PatientSupportAngleTolerance: {tag: "(300A,004C)", name: Patient Support Angle Tolerance, vr: DS, vm: 1}
  TableTopEccentricAngleTolerance: {tag: "(300A,004E)", name: Table Top Eccentric Angle Tolerance, vr: DS, vm: 1}
  TableTopPitchAngleTolerance: {tag: "(300A,004F)", name: Table Top Pitch Angle Tolerance, vr: FL, vm: 1}
  TableTopRollAngleTolerance: {tag: "(300A,0050)", name: Table Top Roll Angle Tolerance, vr: FL, vm: 1}
  TableTopVerticalPositionTolerance: {tag: "(300A,0051)", name: Table Top Vertical Position Tolerance, vr: DS, vm: 1}
  TableTopLongitudinalPositionTolerance: {tag: "(300A,0052)", name: Table Top Longitudinal Position Tolerance, vr: DS, vm: 1}
  TableTopLateralPositionTolerance: {tag: "(300A,0053)", name: Table Top Lateral Position Tolerance, vr: DS, vm: 1}
  TableTopPositionAlignmentUID: {tag: "(300A,0054)", name: Table Top Position Alignment UID, vr: UI, vm: 1}
  RTPlanRelationship: {tag: "(300A,0055)", name: RT Plan Relationship, vr: CS, vm: 1}
  FractionGroupSequence: {tag: "(300A,0070)", name: Fraction Group Sequence, vr: SQ, vm: 1}
  FractionGroupNumber: {tag: "(300A,0071)", name: Fraction Group Number, vr: IS, vm: 1}
  FractionGroupDescription: {tag: "(300A,0072)", name: Fraction Group Description, vr: LO, vm: 1}
  NumberOfFractionsPlanned: {tag: "(300A,0078)", name: Number of Fractions Planned, vr: IS, vm: 1}
  NumberOfFractionPatternDigitsPerDay: {tag: "(300A,0079)", name: Number of Fraction Pattern Digits Per Day, vr: IS, vm: 1}
  RepeatFractionCycleLength: {tag: "(300A,007A)", name: Repeat Fraction Cycle Length, vr: IS, vm: 1}
  FractionPattern: {tag: "(300A,007B)", name: Fraction Pattern, vr: LT, vm: 1}
  NumberOfBeams: {tag: "(300A,0080)", name: Number of Beams, vr: IS, vm: 1}
  BeamDoseSpecificationPoint: {tag: "(300A,0082)", name: Beam Dose Specification Point, vr: DS, vm: 3, retired: true}
  ReferencedDoseReferenceUID: {tag: "(300A,0083)", name: Referenced Dose Reference UID, vr: UI, vm: 1}
  BeamDose: {tag: "(300A,0084)", name: Beam Dose, vr: DS, vm: 1}
  BeamMeterset: {tag: "(300A,0086)", name: Beam Meterset, vr: DS, vm: 1}
  BeamDosePointDepth: {tag: "(300A,0088)", name: Beam Dose Point Depth, vr: FL, vm: 1}
  BeamDosePointEquivalentDepth: {tag: "(300A,0089)", name: Beam Dose Point Equivalent Depth, vr: FL, vm: 1}
  BeamDosePointSSD: {tag: "(300A,008A)", name: Beam Dose Point SSD, vr: FL, vm: 1}
  BeamDoseMeaning: {tag: "(300A,008B)", name: Beam Dose Meaning, vr: CS, vm: 1}
  BeamDoseVerificationControlPointSequence: {tag: "(300A,008C)", name: Beam Dose Verification Control Point Sequence, vr: SQ, vm: 1}
  AverageBeamDosePointDepth: {tag: "(300A,008D)", name: Average Beam Dose Point Depth, vr: FL, vm: 1, retired: true}
  AverageBeamDosePointEquivalentDepth: {tag: "(300A,008E)", name: Average Beam Dose Point Equivalent Depth, vr: FL, vm: 1, retired: true}
  AverageBeamDosePointSSD: {tag: "(300A,008F)", name: Average Beam Dose Point SSD, vr: FL, vm: 1, retired: true}
  BeamDoseType: {tag: "(300A,0090)", name: Beam Dose Type, vr: CS, vm: 1}
  AlternateBeamDose: {tag: "(300A,0091)", name: Alternate Beam Dose, vr: DS, vm: 1}
  AlternateBeamDoseType: {tag: "(300A,0092)", name: Alternate Beam Dose Type, vr: CS, vm: 1}
  DepthValueAveragingFlag: {tag: "(300A,0093)", name: Depth Value Averaging Flag, vr: CS, vm: 1}
  BeamDosePointSourceToExternalContourDistance: {tag: "(300A,0094)", name: Beam Dose Point Source to External Contour Distance, vr: DS, vm: 1}
  NumberOfBrachyApplicationSetups: {tag: "(300A,00A0)", name: Number of Brachy Application Setups, vr: IS, vm: 1}
  BrachyApplicationSetupDoseSpecificationPoint: {tag: "(300A,00A2)", name: Brachy Application Setup Dose Specification Point, vr: DS, vm: 3}
  BrachyApplicationSetupDose: {tag: "(300A,00A4)", name: Brachy Application Setup Dose, vr: DS, vm: 1}
  BeamSequence: {tag: "(300A,00B0)", name: Beam Sequence, vr: SQ, vm: 1}
  TreatmentMachineName: {tag: "(300A,00B2)", name: Treatment Machine Name, vr: SH, vm: 1}
  PrimaryDosimeterUnit: {tag: "(300A,00B3)", name: Primary Dosimeter Unit, vr: CS, vm: 1}
  SourceAxisDistance: {tag: "(300A,00B4)", name: Source-Axis Distance, vr: DS, vm: 1}
  BeamLimitingDeviceSequence: {tag: "(300A,00B6)", name: Beam Limiting Device Sequence, vr: SQ, vm: 1}
  RTBeamLimitingDeviceType: {tag: "(300A,00B8)", name: RT Beam Limiting Device Type, vr: CS, vm: 1}
  SourceToBeamLimitingDeviceDistance: {tag: "(300A,00BA)", name: Source to Beam Limiting Device Distance, vr: DS, vm: 1}
  IsocenterToBeamLimitingDeviceDistance: {tag: "(300A,00BB)", name: Isocenter to Beam Limiting Device Distance, vr: FL, vm: 1}
  NumberOfLeafJawPairs: {tag: "(300A,00BC)", name: Number of Leaf/Jaw Pairs, vr: IS, vm: 1}
  LeafPositionBoundaries: {tag: "(300A,00BE)", name: Leaf Position Boundaries, vr: DS, vm: 3-n}
  BeamNumber: {tag: "(300A,00C0)", name: Beam Number, vr: IS, vm: 1}
  BeamName: {tag: "(300A,00C2)", name: Beam Name, vr: LO, vm: 1}
  BeamDescription: {tag: "(300A,00C3)", name: Beam Description, vr: ST, vm: 1}
  BeamType: {tag: "(300A,00C4)", name: Beam Type, vr: CS, vm: 1}
  BeamDeliveryDurationLimit: {tag: "(300A,00C5)", name: Beam Delivery Duration Limit, vr: FD, vm: 1}
  RadiationType: {tag: "(300A,00C6)", name: Radiation Type, vr: CS, vm: 1}
  HighDoseTechniqueType: {tag: "(300A,00C7)", name: High-Dose Technique Type, vr: CS, vm: 1}
  ReferenceImageNumber: {tag: "(300A,00C8)", name: Reference Image Number, vr: IS, vm: 1}
  PlannedVerificationImageSequence: {tag: "(300A,00CA)", name: Planned Verification Image Sequence, vr: SQ, vm: 1}
  ImagingDeviceSpecificAcquisitionParameters: {tag: "(300A,00CC)", name: Imaging Device-Specific Acquisition Parameters, vr: LO, vm: 1-n}
  TreatmentDeliveryType: {tag: "(300A,00CE)", name: Treatment Delivery Type, vr: CS, vm: 1}
  NumberOfWedges: {tag: "(300A,00D0)", name: Number of Wedges, vr: IS, vm: 1}
  WedgeSequence: {tag: "(300A,00D1)", name: Wedge Sequence, vr: SQ, vm: 1}
  WedgeNumber: {tag: "(300A,00D2)", name: Wedge Number, vr: IS, vm: 1}
  WedgeType: {tag: "(300A,00D3)", name: Wedge Type, vr: CS, vm: 1}
  WedgeID: {tag: "(300A,00D4)", name: Wedge ID, vr: SH, vm: 1}
  WedgeAngle: {tag: "(300A,00D5)", name: Wedge Angle, vr: IS, vm: 1}
  WedgeFactor: {tag: "(300A,00D6)", name: Wedge Factor, vr: DS, vm: 1}
  TotalWedgeTrayWaterEquivalentThickness: {tag: "(300A,00D7)", name: Total Wedge Tray Water-Equivalent Thickness, vr: FL, vm: 1}
  WedgeOrientation: {tag: "(300A,00D8)", name: Wedge Orientation, vr: DS, vm: 1}
  IsocenterToWedgeTrayDistance: {tag: "(300A,00D9)", name: Isocenter to Wedge Tray Distance, vr: FL, vm: 1}
  SourceToWedgeTrayDistance: {tag: "(300A,00DA)", name: Source to Wedge Tray Distance, vr: DS, vm: 1}
  WedgeThinEdgePosition: {tag: "(300A,00DB)", name: Wedge Thin Edge Position, vr: FL, vm: 1}
  BolusID: {tag: "(300A,00DC)", name: Bolus ID, vr: SH, vm: 1}
  BolusDescription: {tag: "(300A,00DD)", name: Bolus Description, vr: ST, vm: 1}
  EffectiveWedgeAngle: {tag: "(300A,00DE)", name: Effective Wedge Angle, vr: DS, vm: 1}
  NumberOfCompensators: {tag: "(300A,00E0)", name: Number of Compensators, vr: IS, vm: 1}
  MaterialID: {tag: "(300A,00E1)", name: Material ID, vr: SH, vm: 1}
  TotalCompensatorTrayFactor: {tag: "(300A,00E2)", name: Total Compensator Tray Factor, vr: DS, vm: 1}
  CompensatorSequence: {tag: "(300A,00E3)", name: Compensator Sequence, vr: SQ, vm: 1}
  CompensatorNumber: {tag: "(300A,00E4)", name: Compensator Number, vr: IS, vm: 1}
  CompensatorID: {tag: "(300A,00E5)", name: Compensator ID, vr: SH, vm: 1}
  SourceToCompensatorTrayDistance: {tag: "(300A,00E6)", name: Source to Compensator Tray Distance, vr: DS, vm: 1}
  CompensatorRows: {tag: "(300A,00E7)", name: Compensator Rows, vr: IS, vm: 1}
  CompensatorColumns: {tag: "(300A,00E8)", name: Compensator Columns, vr: IS, vm: 1}
  CompensatorPixelSpacing: {tag: "(300A,00E9)", name: Compensator Pixel Spacing, vr: DS, vm: 2}
  CompensatorPosition: {tag: "(300A,00EA)", name: Compensator Position, vr: DS, vm: 2}
  CompensatorTransmissionData: {tag: "(300A,00EB)", name: Compensator Transmission Data, vr: DS, vm: 1-n}
  CompensatorThicknessData: {tag: "(300A,00EC)", name: Compensator Thickness Data, vr: DS, vm: 1-n}
  NumberOfBoli: {tag: "(300A,00ED)", name: Number of Boli, vr: IS, vm: 1}
  CompensatorType: {tag: "(300A,00EE)", name: Compensator Type, vr: CS, vm: 1}
  CompensatorTrayID: {tag: "(300A,00EF)", name: Compensator Tray ID, vr: SH, vm: 1}
  NumberOfBlocks: {tag: "(300A,00F0)", name: Number of Blocks, vr: IS, vm: 1}
  TotalBlockTrayFactor: {tag: "(300A,00F2)", name: Total Block Tray Factor, vr: DS, vm: 1}
  TotalBlockTrayWaterEquivalentThickness: {tag: "(300A,00F3)", name: Total Block Tray Water-Equivalent Thickness, vr: FL, vm: 1}
  BlockSequence: {tag: "(300A,00F4)", name: Block Sequence, vr: SQ, vm: 1}
  BlockTrayID: {tag: "(300A,00F5)", name: Block Tray ID, vr: SH, vm: 1}
  SourceToBlockTrayDistance: {tag: "(300A,00F6)", name: Source to Block Tray Distance, vr: DS, vm: 1}
  IsocenterToBlockTrayDistance: {tag: "(300A,00F7)", name: Isocenter to Block Tray Distance, vr: FL, vm: 1}
  BlockType: {tag: "(300A,00F8)", name: Block Type, vr: CS, vm: 1}
  AccessoryCode: {tag: "(300A,00F9)", name: Accessory Code, vr: LO, vm: 1}
  BlockDivergence: {tag: "(300A,00FA)", name: Block Divergence, vr: CS, vm: 1}
  BlockMountingPosition: {tag: "(300A,00FB)", name: Block Mounting Position, vr: CS, vm: 1}
  BlockNumber: {tag: "(300A,00FC)", name: Block Number, vr: IS, vm: 1}
  BlockName: {tag: "(300A,00FE)", name: Block Name, vr: LO, vm: 1}
  BlockThickness: {tag: "(300A,0100)", name: Block Thickness, vr: DS, vm: 1}
  BlockTransmission: {tag: "(300A,0102)", name: Block Transmission, vr: DS, vm: 1}
  BlockNumberOfPoints: {tag: "(300A,0104)", name: Block Number of Points, vr: IS, vm: 1}
  BlockData: {tag: "(300A,0106)", name: Block Data, vr: DS, vm: 2-2n}
  ApplicatorSequence: {tag: "(300A,0107)", name: Applicator Sequence, vr: SQ, vm: 1}
  ApplicatorID: {tag: "(300A,0108)", name: Applicator ID, vr: SH, vm: 1}
  ApplicatorType: {tag: "(300A,0109)", name: Applicator Type, vr: CS, vm: 1}
  ApplicatorDescription: {tag: "(300A,010A)", name: Applicator Description, vr: LO, vm: 1}
  CumulativeDoseReferenceCoefficient: {tag: "(300A,010C)", name: Cumulative Dose Reference Coefficient, vr: DS, vm: 1}
  FinalCumulativeMetersetWeight: {tag: "(300A,010E)", name: Final Cumulative Meterset Weight, vr: DS, vm: 1}
  NumberOfControlPoints: {tag: "(300A,0110)", name: Number of Control Points, vr: IS, vm: 1}
  ControlPointSequence: {tag: "(300A,0111)", name: Control Point Sequence, vr: SQ, vm: 1}
  ControlPointIndex: {tag: "(300A,0112)", name: Control Point Index, vr: IS, vm: 1}
  NominalBeamEnergy: {tag: "(300A,0114)", name: Nominal Beam Energy, vr: DS, vm: 1}
  DoseRateSet: {tag: "(300A,0115)", name: Dose Rate Set, vr: DS, vm: 1}
  WedgePositionSequence: {tag: "(300A,0116)", name: Wedge Position Sequence, vr: SQ, vm: 1}
  WedgePosition: {tag: "(300A,0118)", name: Wedge Position, vr: CS, vm: 1}
  BeamLimitingDevicePositionSequence: {tag: "(300A,011A)", name: Beam Limiting Device Position Sequence, vr: SQ, vm: 1}
  LeafJawPositions: {tag: "(300A,011C)", name: Leaf/Jaw Positions, vr: DS, vm: 2-2n}
  GantryAngle: {tag: "(300A,011E)", name: Gantry Angle, vr: DS, vm: 1}
  GantryRotationDirection: {tag: "(300A,011F)", name: Gantry Rotation Direction, vr: CS, vm: 1}
  BeamLimitingDeviceAngle: {tag: "(300A,0120)", name: Beam Limiting Device Angle, vr: DS, vm: 1}
  BeamLimitingDeviceRotationDirection: {tag: "(300A,0121)", name: Beam Limiting Device Rotation Direction, vr: CS, vm: 1}
  PatientSupportAngle: {tag: "(300A,0122)", name: Patient Support Angle, vr: DS, vm: 1}
  PatientSupportRotationDirection: {tag: "(300A,0123)", name: Patient Support Rotation Direction, vr: CS, vm: 1}
  TableTopEccentricAxisDistance: {tag: "(300A,0124)", name: Table Top Eccentric Axis Distance, vr: DS, vm: 1}
  TableTopEccentricAngle: {tag: "(300A,0125)", name: Table Top Eccentric Angle, vr: DS, vm: 1}
  TableTopEccentricRotationDirection: {tag: "(300A,0126)", name: Table Top Eccentric Rotation Direction, vr: CS, vm: 1}
  TableTopVerticalPosition: {tag: "(300A,0128)", name: Table Top Vertical Position, vr: DS, vm: 1}
  TableTopLongitudinalPosition: {tag: "(300A,0129)", name: Table Top Longitudinal Position, vr: DS, vm: 1}
  TableTopLateralPosition: {tag: "(300A,012A)", name: Table Top Lateral Position, vr: DS, vm: 1}
  IsocenterPosition: {tag: "(300A,012C)", name: Isocenter Position, vr: DS, vm: 3}
  SurfaceEntryPoint: {tag: "(300A,012E)", name: Surface Entry Point, vr: DS, vm: 3}
  SourceToSurfaceDistance: {tag: "(300A,0130)", name: Source to Surface Distance, vr: DS, vm: 1}
  AverageBeamDosePointSourceToExternalContourDistance: {tag: "(300A,0131)", name: Average Beam Dose Point Source to External Contour Distance, vr: FL, vm: 1}
  SourceToExternalContourDistance: {tag: "(300A,0132)", name: Source to External Contour Distance, vr: FL, vm: 1}
  ExternalContourEntryPoint: {tag: "(300A,0133)", name: External Contour Entry Point, vr: FL, vm: 3}
  CumulativeMetersetWeight: {tag: "(300A,0134)", name: Cumulative Meterset Weight, vr: DS, vm: 1}
  TableTopPitchAngle: {tag: "(300A,0140)", name: Table Top Pitch Angle, vr: FL, vm: 1}
  TableTopPitchRotationDirection: {tag: "(300A,0142)", name: Table Top Pitch Rotation Direction, vr: CS, vm: 1}
  TableTopRollAngle: {tag: "(300A,0144)", name: Table Top Roll Angle, vr: FL, vm: 1}
  TableTopRollRotationDirection: {tag: "(300A,0146)", name: Table Top Roll Rotation Direction, vr: CS, vm: 1}
  HeadFixationAngle: {tag: "(300A,0148)", name: Head Fixation Angle, vr: FL, vm: 1}
  GantryPitchAngle: {tag: "(300A,014A)", name: Gantry Pitch Angle, vr: FL, vm: 1}
  GantryPitchRotationDirection: {tag: "(300A,014C)", name: Gantry Pitch Rotation Direction, vr: CS, vm: 1}
  GantryPitchAngleTolerance: {tag: "(300A,014E)", name: Gantry Pitch Angle Tolerance, vr: FL, vm: 1}
  FixationEye: {tag: "(300A,0150)", name: Fixation Eye, vr: CS, vm: 1}
  ChairHeadFramePosition: {tag: "(300A,0151)", name: Chair Head Frame Position, vr: DS, vm: 1}
  HeadFixationAngleTolerance: {tag: "(300A,0152)", name: Head Fixation Angle Tolerance, vr: DS, vm: 1}
  ChairHeadFramePositionTolerance: {tag: "(300A,0153)", name: Chair Head Frame Position Tolerance, vr: DS, vm: 1}
  FixationLightAzimuthalAngleTolerance: {tag: "(300A,0154)", name: Fixation Light Azimuthal Angle Tolerance, vr: DS, vm: 1}
  FixationLightPolarAngleTolerance: {tag: "(300A,0155)", name: Fixation Light Polar Angle Tolerance, vr: DS, vm: 1}
  PatientSetupSequence: {tag: "(300A,0180)", name: Patient Setup Sequence, vr: SQ, vm: 1}
  PatientSetupNumber: {tag: "(300A,0182)", name: Patient Setup Number, vr: IS, vm: 1}
  PatientSetupLabel: {tag: "(300A,0183)", name: Patient Setup Label, vr: LO, vm: 1}
  PatientAdditionalPosition: {tag: "(300A,0184)", name: Patient Additional Position, vr: LO, vm: 1}
  FixationDeviceSequence: {tag: "(300A,0190)", name: Fixation Device Sequence, vr: SQ, vm: 1}
  FixationDeviceType: {tag: "(300A,0192)", name: Fixation Device Type, vr: CS, vm: 1}
  FixationDeviceLabel: {tag: "(300A,0194)", name: Fixation Device Label, vr: SH, vm: 1}
  FixationDeviceDescription: {tag: "(300A,0196)", name: Fixation Device Description, vr: ST, vm: 1}
  FixationDevicePosition: {tag: "(300A,0198)", name: Fixation Device Position, vr: SH, vm: 1}
  FixationDevicePitchAngle: {tag: "(300A,0199)", name: Fixation Device Pitch Angle, vr: FL, vm: 1}
  FixationDeviceRollAngle: {tag: "(300A,019A)", name: Fixation Device Roll Angle, vr: FL, vm: 1}
  ShieldingDeviceSequence: {tag: "(300A,01A0)", name: Shielding Device Sequence, vr: SQ, vm: 1}
  ShieldingDeviceType: {tag: "(300A,01A2)", name: Shielding Device Type, vr: CS, vm: 1}
  ShieldingDeviceLabel: {tag: "(300A,01A4)", name: Shielding Device Label, vr: SH, vm: 1}
  ShieldingDeviceDescription: {tag: "(300A,01A6)", name: Shielding Device Description, vr: ST, vm: 1}
  ShieldingDevicePosition: {tag: "(300A,01A8)", name: Shielding Device Position, vr: SH, vm: 1}
  SetupTechnique: {tag: "(300A,01B0)", name: Setup Technique, vr: CS, vm: 1}
  SetupTechniqueDescription: {tag: "(300A,01B2)", name: Setup Technique Description, vr: ST, vm: 1}
  SetupDeviceSequence: {tag: "(300A,01B4)", name: Setup Device Sequence, vr: SQ, vm: 1}
  SetupDeviceType: {tag: "(300A,01B6)", name: Setup Device Type, vr: CS, vm: 1}
  SetupDeviceLabel: {tag: "(300A,01B8)", name: Setup Device Label, vr: SH, vm: 1}
  SetupDeviceDescription: {tag: "(300A,01BA)", name: Setup Device Description, vr: ST, vm: 1}
  SetupDeviceParameter: {tag: "(300A,01BC)", name: Setup Device Parameter, vr: DS, vm: 1}
  SetupReferenceDescription: {tag: "(300A,01D0)", name: Setup Reference Description, vr: ST, vm: 1}
  TableTopVerticalSetupDisplacement: {tag: "(300A,01D2)", name: Table Top Vertical Setup Displacement, vr: DS, vm: 1}
  TableTopLongitudinalSetupDisplacement: {tag: "(300A,01D4)", name: Table Top Longitudinal Setup Displacement, vr: DS, vm: 1}
  TableTopLateralSetupDisplacement: {tag: "(300A,01D6)", name: Table Top Lateral Setup Displacement, vr: DS, vm: 1}
  BrachyTreatmentTechnique: {tag: "(300A,0200)", name: Brachy Treatment Technique, vr: CS, vm: 1}
  BrachyTreatmentType: {tag: "(300A,0202)", name: Brachy Treatment Type, vr: CS, vm: 1}
  TreatmentMachineSequence: {tag: "(300A,0206)", name: Treatment Machine Sequence, vr: SQ, vm: 1}
  SourceSequence: {tag: "(300A,0210)", name: Source Sequence, vr: SQ, vm: 1}
  SourceNumber: {tag: "(300A,0212)", name: Source Number, vr: IS, vm: 1}
  SourceType: {tag: "(300A,0214)", name: Source Type, vr: CS, vm: 1}
  SourceManufacturer: {tag: "(300A,0216)", name: Source Manufacturer, vr: LO, vm: 1}
  ActiveSourceDiameter: {tag: "(300A,0218)", name: Active Source Diameter, vr: DS, vm: 1}
  ActiveSourceLength: {tag: "(300A,021A)", name: Active Source Length, vr: DS, vm: 1}
  SourceModelID: {tag: "(300A,021B)", name: Source Model ID, vr: SH, vm: 1}
  SourceDescription: {tag: "(300A,021C)", name: Source Description, vr: LO, vm: 1}
  SourceEncapsulationNominalThickness: {tag: "(300A,0222)", name: Source Encapsulation Nominal Thickness, vr: DS, vm: 1}
  SourceEncapsulationNominalTransmission: {tag: "(300A,0224)", name: Source Encapsulation Nominal Transmission, vr: DS, vm: 1}
  SourceIsotopeName: {tag: "(300A,0226)", name: Source Isotope Name, vr: LO, vm: 1}
  SourceIsotopeHalfLife: {tag: "(300A,0228)", name: Source Isotope Half Life, vr: DS, vm: 1}
  SourceStrengthUnits: {tag: "(300A,0229)", name: Source Strength Units, vr: CS, vm: 1}
  ReferenceAirKermaRate: {tag: "(300A,022A)", name: Reference Air Kerma Rate, vr: DS, vm: 1}
  SourceStrength: {tag: "(300A,022B)", name: Source Strength, vr: DS, vm: 1}
  SourceStrengthReferenceDate: {tag: "(300A,022C)", name: Source Strength Reference Date, vr: DA, vm: 1}
  SourceStrengthReferenceTime: {tag: "(300A,022E)", name: Source Strength Reference Time, vr: TM, vm: 1}
  ApplicationSetupSequence: {tag: "(300A,0230)", name: Application Setup Sequence, vr: SQ, vm: 1}
  ApplicationSetupType: {tag: "(300A,0232)", name: Application Setup Type, vr: CS, vm: 1}
  ApplicationSetupNumber: {tag: "(300A,0234)", name: Application Setup Number, vr: IS, vm: 1}
  ApplicationSetupName: {tag: "(300A,0236)", name: Application Setup Name, vr: LO, vm: 1}
  ApplicationSetupManufacturer: {tag: "(300A,0238)", name: Application Setup Manufacturer, vr: LO, vm: 1}
  TemplateNumber: {tag: "(300A,0240)", name: Template Number, vr: IS, vm: 1}
  TemplateType: {tag: "(300A,0242)", name: Template Type, vr: SH, vm: 1}
  TemplateName: {tag: "(300A,0244)", name: Template Name, vr: LO, vm: 1}
  TotalReferenceAirKerma: {tag: "(300A,0250)", name: Total Reference Air Kerma, vr: DS, vm: 1}
  BrachyAccessoryDeviceSequence: {tag: "(300A,0260)", name: Brachy Accessory Device Sequence, vr: SQ, vm: 1}
  BrachyAccessoryDeviceNumber: {tag: "(300A,0262)", name: Brachy Accessory Device Number, vr: IS, vm: 1}
  BrachyAccessoryDeviceID: {tag: "(300A,0263)", name: Brachy Accessory Device ID, vr: SH, vm: 1}
  BrachyAccessoryDeviceType: {tag: "(300A,0264)", name: Brachy Accessory Device Type, vr: CS, vm: 1}
  BrachyAccessoryDeviceName: {tag: "(300A,0266)", name: Brachy Accessory Device Name, vr: LO, vm: 1}
  BrachyAccessoryDeviceNominalThickness: {tag: "(300A,026A)", name: Brachy Accessory Device Nominal Thickness, vr: DS, vm: 1}
  BrachyAccessoryDeviceNominalTransmission: {tag: "(300A,026C)", name: Brachy Accessory Device Nominal Transmission, vr: DS, vm: 1}
  ChannelEffectiveLength: {tag: "(300A,0271)", name: Channel Effective Length, vr: DS, vm: 1}
  ChannelInnerLength: {tag: "(300A,0272)", name: Channel Inner Length, vr: DS, vm: 1}
  AfterloaderChannelID: {tag: "(300A,0273)", name: Afterloader Channel ID, vr: SH, vm: 1}
  SourceApplicatorTipLength: {tag: "(300A,0274)", name: Source Applicator Tip Length, vr: DS, vm: 1}
  ChannelSequence: {tag: "(300A,0280)", name: Channel Sequence, vr: SQ, vm: 1}
  ChannelNumber: {tag: "(300A,0282)", name: Channel Number, vr: IS, vm: 1}
  ChannelLength: {tag: "(300A,0284)", name: Channel Length, vr: DS, vm: 1}
  ChannelTotalTime: {tag: "(300A,0286)", name: Channel Total Time, vr: DS, vm: 1}
  SourceMovementType: {tag: "(300A,0288)", name: Source Movement Type, vr: CS, vm: 1}
  NumberOfPulses: {tag: "(300A,028A)", name: Number of Pulses, vr: IS, vm: 1}
  PulseRepetitionInterval: {tag: "(300A,028C)", name: Pulse Repetition Interval, vr: DS, vm: 1}
  SourceApplicatorNumber: {tag: "(300A,0290)", name: Source Applicator Number, vr: IS, vm: 1}
  SourceApplicatorID: {tag: "(300A,0291)", name: Source Applicator ID, vr: SH, vm: 1}
  SourceApplicatorType: {tag: "(300A,0292)", name: Source Applicator Type, vr: CS, vm: 1}
  SourceApplicatorName: {tag: "(300A,0294)", name: Source Applicator Name, vr: LO, vm: 1}
  SourceApplicatorLength: {tag: "(300A,0296)", name: Source Applicator Length, vr: DS, vm: 1}
  SourceApplicatorManufacturer: {tag: "(300A,0298)", name: Source Applicator Manufacturer, vr: LO, vm: 1}
  SourceApplicatorWallNominalThickness: {tag: "(300A,029C)", name: Source Applicator Wall Nominal Thickness, vr: DS, vm: 1}
  SourceApplicatorWallNominalTransmission: {tag: "(300A,029E)", name: Source Applicator Wall Nominal Transmission, vr: DS, vm: 1}
  SourceApplicatorStepSize: {tag: "(300A,02A0)", name: Source Applicator Step Size, vr: DS, vm: 1}
  ApplicatorShapeReferencedROINumber: {tag: "(300A,02A1)", name: Applicator Shape Referenced ROI Number, vr: IS, vm: 1}
  TransferTubeNumber: {tag: "(300A,02A2)", name: Transfer Tube Number, vr: IS, vm: 1}
  TransferTubeLength: {tag: "(300A,02A4)", name: Transfer Tube Length, vr: DS, vm: 1}
  ChannelShieldSequence: {tag: "(300A,02B0)", name: Channel Shield Sequence, vr: SQ, vm: 1}
  ChannelShieldNumber: {tag: "(300A,02B2)", name: Channel Shield Number, vr: IS, vm: 1}
  ChannelShieldID: {tag: "(300A,02B3)", name: Channel Shield ID, vr: SH, vm: 1}
  ChannelShieldName: {tag: "(300A,02B4)", name: Channel Shield Name, vr: LO, vm: 1}
  ChannelShieldNominalThickness: {tag: "(300A,02B8)", name: Channel Shield Nominal Thickness, vr: DS, vm: 1}
  ChannelShieldNominalTransmission: {tag: "(300A,02BA)", name: Channel Shield Nominal Transmission, vr: DS, vm: 1}
  FinalCumulativeTimeWeight: {tag: "(300A,02C8)", name: Final Cumulative Time Weight, vr: DS, vm: 1}
  BrachyControlPointSequence: {tag: "(300A,02D0)", name: Brachy Control Point Sequence, vr: SQ, vm: 1}
  ControlPointRelativePosition: {tag: "(300A,02D2)", name: Control Point Relative Position, vr: DS, vm: 1}
  ControlPoint3DPosition: {tag: "(300A,02D4)", name: Control Point 3D Position, vr: DS, vm: 3}
  CumulativeTimeWeight: {tag: "(300A,02D6)", name: Cumulative Time Weight, vr: DS, vm: 1}
  CompensatorDivergence: {tag: "(300A,02E0)", name: Compensator Divergence, vr: CS, vm: 1}
  CompensatorMountingPosition: {tag: "(300A,02E1)", name: Compensator Mounting Position, vr: CS, vm: 1}
  SourceToCompensatorDistance: {tag: "(300A,02E2)", name: Source to Compensator Distance, vr: DS, vm: 1-n}
  TotalCompensatorTrayWaterEquivalentThickness: {tag: "(300A,02E3)", name: Total Compensator Tray Water-Equivalent Thickness, vr: FL, vm: 1}
  IsocenterToCompensatorTrayDistance: {tag: "(300A,02E4)", name: Isocenter to Compensator Tray Distance, vr: FL, vm: 1}
  CompensatorColumnOffset: {tag: "(300A,02E5)", name: Compensator Column Offset, vr: FL, vm: 1}
  IsocenterToCompensatorDistances: {tag: "(300A,02E6)", name: Isocenter to Compensator Distances, vr: FL, vm: 1-n}
  CompensatorRelativeStoppingPowerRatio: {tag: "(300A,02E7)", name: Compensator Relative Stopping Power Ratio, vr: FL, vm: 1}
  CompensatorMillingToolDiameter: {tag: "(300A,02E8)", name: Compensator Milling Tool Diameter, vr: FL, vm: 1}
  IonRangeCompensatorSequence: {tag: "(300A,02EA)", name: Ion Range Compensator Sequence, vr: SQ, vm: 1}
  CompensatorDescription: {tag: "(300A,02EB)", name: Compensator Description, vr: LT, vm: 1}
  CompensatorSurfaceRepresentationFlag: {tag: "(300A,02EC)", name: Compensator Surface Representation Flag, vr: CS, vm: 1}
  RadiationMassNumber: {tag: "(300A,0302)", name: Radiation Mass Number, vr: IS, vm: 1}
  RadiationAtomicNumber: {tag: "(300A,0304)", name: Radiation Atomic Number, vr: IS, vm: 1}
  RadiationChargeState: {tag: "(300A,0306)", name: Radiation Charge State, vr: SS, vm: 1}
  ScanMode: {tag: "(300A,0308)", name: Scan Mode, vr: CS, vm: 1}
  ModulatedScanModeType: {tag: "(300A,0309)", name: Modulated Scan Mode Type, vr: CS, vm: 1}
  VirtualSourceAxisDistances: {tag: "(300A,030A)", name: Virtual Source-Axis Distances, vr: FL, vm: 2}
  SnoutSequence: {tag: "(300A,030C)", name: Snout Sequence, vr: SQ, vm: 1}
  SnoutPosition: {tag: "(300A,030D)", name: Snout Position, vr: FL, vm: 1}
  SnoutID: {tag: "(300A,030F)", name: Snout ID, vr: SH, vm: 1}
  NumberOfRangeShifters: {tag: "(300A,0312)", name: Number of Range Shifters, vr: IS, vm: 1}
  RangeShifterSequence: {tag: "(300A,0314)", name: Range Shifter Sequence, vr: SQ, vm: 1}
  RangeShifterNumber: {tag: "(300A,0316)", name: Range Shifter Number, vr: IS, vm: 1}
  RangeShifterID: {tag: "(300A,0318)", name: Range Shifter ID, vr: SH, vm: 1}
  RangeShifterType: {tag: "(300A,0320)", name: Range Shifter Type, vr: CS, vm: 1}
  RangeShifterDescription: {tag: "(300A,0322)", name: Range Shifter Description, vr: LO, vm: 1}
  NumberOfLateralSpreadingDevices: {tag: "(300A,0330)", name: Number of Lateral Spreading Devices, vr: IS, vm: 1}
  LateralSpreadingDeviceSequence: {tag: "(300A,0332)", name: Lateral Spreading Device Sequence, vr: SQ, vm: 1}
  LateralSpreadingDeviceNumber: {tag: "(300A,0334)", name: Lateral Spreading Device Number, vr: IS, vm: 1}
  LateralSpreadingDeviceID: {tag: "(300A,0336)", name: Lateral Spreading Device ID, vr: SH, vm: 1}
  LateralSpreadingDeviceType: {tag: "(300A,0338)", name: Lateral Spreading Device Type, vr: CS, vm: 1}
  LateralSpreadingDeviceDescription: {tag: "(300A,033A)", name: Lateral Spreading Device Description, vr: LO, vm: 1}
  LateralSpreadingDeviceWaterEquivalentThickness: {tag: "(300A,033C)", name: Lateral Spreading Device Water Equivalent Thickness, vr: FL, vm: 1}
  NumberOfRangeModulators: {tag: "(300A,0340)", name: Number of Range Modulators, vr: IS, vm: 1}
  RangeModulatorSequence: {tag: "(300A,0342)", name: Range Modulator Sequence, vr: SQ, vm: 1}
  RangeModulatorNumber: {tag: "(300A,0344)", name: Range Modulator Number, vr: IS, vm: 1}
  RangeModulatorID: {tag: "(300A,0346)", name: Range Modulator ID, vr: SH, vm: 1}
  RangeModulatorType: {tag: "(300A,0348)", name: Range Modulator Type, vr: CS, vm: 1}
  RangeModulatorDescription: {tag: "(300A,034A)", name: Range Modulator Description, vr: LO, vm: 1}
  BeamCurrentModulationID: {tag: "(300A,034C)", name: Beam Current Modulation ID, vr: SH, vm: 1}
  PatientSupportType: {tag: "(300A,0350)", name: Patient Support Type, vr: CS, vm: 1}
  PatientSupportID: {tag: "(300A,0352)", name: Patient Support ID, vr: SH, vm: 1}
  PatientSupportAccessoryCode: {tag: "(300A,0354)", name: Patient Support Accessory Code, vr: LO, vm: 1}
  TrayAccessoryCode: {tag: "(300A,0355)", name: Tray Accessory Code, vr: LO, vm: 1}
  FixationLightAzimuthalAngle: {tag: "(300A,0356)", name: Fixation Light Azimuthal Angle, vr: FL, vm: 1}
  FixationLightPolarAngle: {tag: "(300A,0358)", name: Fixation Light Polar Angle, vr: FL, vm: 1}
  MetersetRate: {tag: "(300A,035A)", name: Meterset Rate, vr: FL, vm: 1}
  RangeShifterSettingsSequence: {tag: "(300A,0360)", name: Range Shifter Settings Sequence, vr: SQ, vm: 1}
  RangeShifterSetting: {tag: "(300A,0362)", name: Range Shifter Setting, vr: LO, vm: 1}
  IsocenterToRangeShifterDistance: {tag: "(300A,0364)", name: Isocenter to Range Shifter Distance, vr: FL, vm: 1}
  RangeShifterWaterEquivalentThickness: {tag: "(300A,0366)", name: Range Shifter Water Equivalent Thickness, vr: FL, vm: 1}
  LateralSpreadingDeviceSettingsSequence: {tag: "(300A,0370)", name: Lateral Spreading Device Settings Sequence, vr: SQ, vm: 1}
  LateralSpreadingDeviceSetting: {tag: "(300A,0372)", name: Lateral Spreading Device Setting, vr: LO, vm: 1}
  IsocenterToLateralSpreadingDeviceDistance: {tag: "(300A,0374)", name: Isocenter to Lateral Spreading Device Distance, vr: FL, vm: 1}
  RangeModulatorSettingsSequence: {tag: "(300A,0380)", name: Range Modulator Settings Sequence, vr: SQ, vm: 1}
  RangeModulatorGatingStartValue: {tag: "(300A,0382)", name: Range Modulator Gating Start Value, vr: FL, vm: 1}
  RangeModulatorGatingStopValue: {tag: "(300A,0384)", name: Range Modulator Gating Stop Value, vr: FL, vm: 1}
  RangeModulatorGatingStartWaterEquivalentThickness: {tag: "(300A,0386)", name: Range Modulator Gating Start Water Equivalent Thickness, vr: FL, vm: 1}
  RangeModulatorGatingStopWaterEquivalentThickness: {tag: "(300A,0388)", name: Range Modulator Gating Stop Water Equivalent Thickness, vr: FL, vm: 1}
  IsocenterToRangeModulatorDistance: {tag: "(300A,038A)", name: Isocenter to Range Modulator Distance, vr: FL, vm: 1}
  ScanSpotTimeOffset: {tag: "(300A,038F)", name: Scan Spot Time Offset, vr: FL, vm: 1-n}
  ScanSpotTuneID: {tag: "(300A,0390)", name: Scan Spot Tune ID, vr: SH, vm: 1}
  ScanSpotPrescribedIndices: {tag: "(300A,0391)", name: Scan Spot Prescribed Indices, vr: IS, vm: 1-n}
  NumberOfScanSpotPositions: {tag: "(300A,0392)", name: Number of Scan Spot Positions, vr: IS, vm: 1}
  ScanSpotReordered: {tag: "(300A,0393)", name: Scan Spot Reordered, vr: CS, vm: 1}
  ScanSpotPositionMap: {tag: "(300A,0394)", name: Scan Spot Position Map, vr: FL, vm: 1-n}
  ScanSpotReorderingAllowed: {tag: "(300A,0395)", name: Scan Spot Reordering Allowed, vr: CS, vm: 1}
  ScanSpotMetersetWeights: {tag: "(300A,0396)", name: Scan Spot Meterset Weights, vr: FL, vm: 1-n}
  ScanningSpotSize: {tag: "(300A,0398)", name: Scanning Spot Size, vr: FL, vm: 2}
  ScanSpotSizesDelivered: {tag: "(300A,0399)", name: Scan Spot Sizes Delivered, vr: FL, vm: 2-2n}
  NumberOfPaintings: {tag: "(300A,039A)", name: Number of Paintings, vr: IS, vm: 1}
  ScanSpotGantryAngles: {tag: "(300A,039B)", name: Scan Spot Gantry Angles, vr: FL, vm: 1-n}
  ScanSpotPatientSupportAngles: {tag: "(300A,039C)", name: Scan Spot Patient Support Angles, vr: FL, vm: 1-n}
  IonToleranceTableSequence: {tag: "(300A,03A0)", name: Ion Tolerance Table Sequence, vr: SQ, vm: 1}
  IonBeamSequence: {tag: "(300A,03A2)", name: Ion Beam Sequence, vr: SQ, vm: 1}
  IonBeamLimitingDeviceSequence: {tag: "(300A,03A4)", name: Ion Beam Limiting Device Sequence, vr: SQ, vm: 1}
  IonBlockSequence: {tag: "(300A,03A6)", name: Ion Block Sequence, vr: SQ, vm: 1}
  IonControlPointSequence: {tag: "(300A,03A8)", name: Ion Control Point Sequence, vr: SQ, vm: 1}
  IonWedgeSequence: {tag: "(300A,03AA)", name: Ion Wedge Sequence, vr: SQ, vm: 1}
  IonWedgePositionSequence: {tag: "(300A,03AC)", name: Ion Wedge Position Sequence, vr: SQ, vm: 1}
  ReferencedSetupImageSequence: {tag: "(300A,0401)", name: Referenced Setup Image Sequence, vr: SQ, vm: 1}
  SetupImageComment: {tag: "(300A,0402)", name: Setup Image Comment, vr: ST, vm: 1}
  MotionSynchronizationSequence: {tag: "(300A,0410)", name: Motion Synchronization Sequence, vr: SQ, vm: 1}
  ControlPointOrientation: {tag: "(300A,0412)", name: Control Point Orientation, vr: FL, vm: 3}
  GeneralAccessorySequence: {tag: "(300A,0420)", name: General Accessory Sequence, vr: SQ, vm: 1}
  GeneralAccessoryID: {tag: "(300A,0421)", name: General Accessory ID, vr: SH, vm: 1}
  GeneralAccessoryDescription: {tag: "(300A,0422)", name: General Accessory Description, vr: ST, vm: 1}
  GeneralAccessoryType: {tag: "(300A,0423)", name: General Accessory Type, vr: CS, vm: 1}
  GeneralAccessoryNumber: {tag: "(300A,0424)", name: General Accessory Number, vr: IS, vm: 1}
  SourceToGeneralAccessoryDistance: {tag: "(300A,0425)", name: Source to General Accessory Distance, vr: FL, vm: 1}
  IsocenterToGeneralAccessoryDistance: {tag: "(300A,0426)", name: Isocenter to General Accessory Distance, vr: DS, vm: 1}
  ApplicatorGeometrySequence: {tag: "(300A,0431)", name: Applicator Geometry Sequence, vr: SQ, vm: 1}
  ApplicatorApertureShape: {tag: "(300A,0432)", name: Applicator Aperture Shape, vr: CS, vm: 1}
  ApplicatorOpening: {tag: "(300A,0433)", name: Applicator Opening, vr: FL, vm: 1}
  ApplicatorOpeningX: {tag: "(300A,0434)", name: Applicator Opening X, vr: FL, vm: 1}
  ApplicatorOpeningY: {tag: "(300A,0435)", name: Applicator Opening Y, vr: FL, vm: 1}
  SourceToApplicatorMountingPositionDistance: {tag: "(300A,0436)", name: Source to Applicator Mounting Position Distance, vr: FL, vm: 1}
  NumberOfBlockSlabItems: {tag: "(300A,0440)", name: Number of Block Slab Items, vr: IS, vm: 1}
  BlockSlabSequence: {tag: "(300A,0441)", name: Block Slab Sequence, vr: SQ, vm: 1}
  BlockSlabThickness: {tag: "(300A,0442)", name: Block Slab Thickness, vr: DS, vm: 1}
  BlockSlabNumber: {tag: "(300A,0443)", name: Block Slab Number, vr: US, vm: 1}
  DeviceMotionControlSequence: {tag: "(300A,0450)", name: Device Motion Control Sequence, vr: SQ, vm: 1}
  DeviceMotionExecutionMode: {tag: "(300A,0451)", name: Device Motion Execution Mode, vr: CS, vm: 1}
  DeviceMotionObservationMode: {tag: "(300A,0452)", name: Device Motion Observation Mode, vr: CS, vm: 1}
  DeviceMotionParameterCodeSequence: {tag: "(300A,0453)", name: Device Motion Parameter Code Sequence, vr: SQ, vm: 1}
  DistalDepthFraction: {tag: "(300A,0501)", name: Distal Depth Fraction, vr: FL, vm: 1}
  DistalDepth: {tag: "(300A,0502)", name: Distal Depth, vr: FL, vm: 1}
  NominalRangeModulationFractions: {tag: "(300A,0503)", name: Nominal Range Modulation Fractions, vr: FL, vm: 2}
  NominalRangeModulatedRegionDepths: {tag: "(300A,0504)", name: Nominal Range Modulated Region Depths, vr: FL, vm: 2}
  DepthDoseParametersSequence: {tag: "(300A,0505)", name: Depth Dose Parameters Sequence, vr: SQ, vm: 1}
  DeliveredDepthDoseParametersSequence: {tag: "(300A,0506)", name: Delivered Depth Dose Parameters Sequence, vr: SQ, vm: 1}
  DeliveredDistalDepthFraction: {tag: "(300A,0507)", name: Delivered Distal Depth Fraction, vr: FL, vm: 1}
  DeliveredDistalDepth: {tag: "(300A,0508)", name: Delivered Distal Depth, vr: FL, vm: 1}
  DeliveredNominalRangeModulationFractions: {tag: "(300A,0509)", name: Delivered Nominal Range Modulation Fractions, vr: FL, vm: 2}
  DeliveredNominalRangeModulatedRegionDepths: {tag: "(300A,0510)", name: Delivered Nominal Range Modulated Region Depths, vr: FL, vm: 2}
  DeliveredReferenceDoseDefinition: {tag: "(300A,0511)", name: Delivered Reference Dose Definition, vr: CS, vm: 1}
  ReferenceDoseDefinition: {tag: "(300A,0512)", name: Reference Dose Definition, vr: CS, vm: 1}
  RTControlPointIndex: {tag: "(300A,0600)", name: RT Control Point Index, vr: US, vm: 1}
  RadiationGenerationModeIndex: {tag: "(300A,0601)", name: Radiation Generation Mode Index, vr: US, vm: 1}
  ReferencedDefinedDeviceIndex: {tag: "(300A,0602)", name: Referenced Defined Device Index, vr: US, vm: 1}
  RadiationDoseIdentificationIndex: {tag: "(300A,0603)", name: Radiation Dose Identification Index, vr: US, vm: 1}
  NumberOfRTControlPoints: {tag: "(300A,0604)", name: Number of RT Control Points, vr: US, vm: 1}
  ReferencedRadiationGenerationModeIndex: {tag: "(300A,0605)", name: Referenced Radiation Generation Mode Index, vr: US, vm: 1}
  TreatmentPositionIndex: {tag: "(300A,0606)", name: Treatment Position Index, vr: US, vm: 1}
  ReferencedDeviceIndex: {tag: "(300A,0607)", name: Referenced Device Index, vr: US, vm: 1}
  TreatmentPositionGroupLabel: {tag: "(300A,0608)", name: Treatment Position Group Label, vr: LO, vm: 1}
  TreatmentPositionGroupUID: {tag: "(300A,0609)", name: Treatment Position Group UID, vr: UI, vm: 1}
  TreatmentPositionGroupSequence: {tag: "(300A,060A)", name: Treatment Position Group Sequence, vr: SQ, vm: 1}
  ReferencedTreatmentPositionIndex: {tag: "(300A,060B)", name: Referenced Treatment Position Index, vr: US, vm: 1}
  ReferencedRadiationDoseIdentificationIndex: {tag: "(300A,060C)", name: Referenced Radiation Dose Identification Index, vr: US, vm: 1}
  RTAccessoryHolderWaterEquivalentThickness: {tag: "(300A,060D)", name: RT Accessory Holder Water-Equivalent Thickness, vr: FD, vm: 1}
  ReferencedRTAccessoryHolderDeviceIndex: {tag: "(300A,060E)", name: Referenced RT Accessory Holder Device Index, vr: US, vm: 1}
  RTAccessoryHolderSlotExistenceFlag: {tag: "(300A,060F)", name: RT Accessory Holder Slot Existence Flag, vr: CS, vm: 1}
  RTAccessoryHolderSlotSequence: {tag: "(300A,0610)", name: RT Accessory Holder Slot Sequence, vr: SQ, vm: 1}
  RTAccessoryHolderSlotID: {tag: "(300A,0611)", name: RT Accessory Holder Slot ID, vr: LO, vm: 1}
  RTAccessoryHolderSlotDistance: {tag: "(300A,0612)", name: RT Accessory Holder Slot Distance, vr: FD, vm: 1}
  RTAccessorySlotDistance: {tag: "(300A,0613)", name: RT Accessory Slot Distance, vr: FD, vm: 1}
  RTAccessoryHolderDefinitionSequence: {tag: "(300A,0614)", name: RT Accessory Holder Definition Sequence, vr: SQ, vm: 1}
  RTAccessoryDeviceSlotID: {tag: "(300A,0615)", name: RT Accessory Device Slot ID, vr: LO, vm: 1}
  RTRadiationSequence: {tag: "(300A,0616)", name: RT Radiation Sequence, vr: SQ, vm: 1}
  RadiationDoseSequence: {tag: "(300A,0617)", name: Radiation Dose Sequence, vr: SQ, vm: 1}
  RadiationDoseIdentificationSequence: {tag: "(300A,0618)", name: Radiation Dose Identification Sequence, vr: SQ, vm: 1}
  RadiationDoseIdentificationLabel: {tag: "(300A,0619)", name: Radiation Dose Identification Label, vr: LO, vm: 1}
  ReferenceDoseType: {tag: "(300A,061A)", name: Reference Dose Type, vr: CS, vm: 1}
  PrimaryDoseValueIndicator: {tag: "(300A,061B)", name: Primary Dose Value Indicator, vr: CS, vm: 1}
  DoseValuesSequence: {tag: "(300A,061C)", name: Dose Values Sequence, vr: SQ, vm: 1}
  DoseValuePurpose: {tag: "(300A,061D)", name: Dose Value Purpose, vr: CS, vm: 1-n}
  ReferenceDosePointCoordinates: {tag: "(300A,061E)", name: Reference Dose Point Coordinates, vr: FD, vm: 3}
  RadiationDoseValuesParametersSequence: {tag: "(300A,061F)", name: Radiation Dose Values Parameters Sequence, vr: SQ, vm: 1}
  MetersetToDoseMappingSequence: {tag: "(300A,0620)", name: Meterset to Dose Mapping Sequence, vr: SQ, vm: 1}
  ExpectedInVivoMeasurementValuesSequence: {tag: "(300A,0621)", name: Expected In-Vivo Measurement Values Sequence, vr: SQ, vm: 1}
  ExpectedInVivoMeasurementValueIndex: {tag: "(300A,0622)", name: Expected In-Vivo Measurement Value Index, vr: US, vm: 1}
  RadiationDoseInVivoMeasurementLabel: {tag: "(300A,0623)", name: Radiation Dose In-Vivo Measurement Label, vr: LO, vm: 1}
  RadiationDoseCentralAxisDisplacement: {tag: "(300A,0624)", name: Radiation Dose Central Axis Displacement, vr: FD, vm: 2}
  RadiationDoseValue: {tag: "(300A,0625)", name: Radiation Dose Value, vr: FD, vm: 1}
  RadiationDoseSourceToSkinDistance: {tag: "(300A,0626)", name: Radiation Dose Source to Skin Distance, vr: FD, vm: 1}
  RadiationDoseMeasurementPointCoordinates: {tag: "(300A,0627)", name: Radiation Dose Measurement Point Coordinates, vr: FD, vm: 3}
  RadiationDoseSourceToExternalContourDistance: {tag: "(300A,0628)", name: Radiation Dose Source to External Contour Distance, vr: FD, vm: 1}
  RTToleranceSetSequence: {tag: "(300A,0629)", name: RT Tolerance Set Sequence, vr: SQ, vm: 1}
  RTToleranceSetLabel: {tag: "(300A,062A)", name: RT Tolerance Set Label, vr: LO, vm: 1}
  AttributeToleranceValuesSequence: {tag: "(300A,062B)", name: Attribute Tolerance Values Sequence, vr: SQ, vm: 1}
  ToleranceValue: {tag: "(300A,062C)", name: Tolerance Value, vr: FD, vm: 1}
  PatientSupportPositionToleranceSequence: {tag: "(300A,062D)", name: Patient Support Position Tolerance Sequence, vr: SQ, vm: 1}
  TreatmentTimeLimit: {tag: "(300A,062E)", name: Treatment Time Limit, vr: FD, vm: 1}
  CArmPhotonElectronControlPointSequence: {tag: "(300A,062F)", name: C-Arm Photon-Electron Control Point Sequence, vr: SQ, vm: 1}
  ReferencedRTRadiationSequence: {tag: "(300A,0630)", name: Referenced RT Radiation Sequence, vr: SQ, vm: 1}
  ReferencedRTInstanceSequence: {tag: "(300A,0631)", name: Referenced RT Instance Sequence, vr: SQ, vm: 1}
  ReferencedRTPatientSetupSequence: {tag: "(300A,0632)", name: Referenced RT Patient Setup Sequence, vr: SQ, vm: 1, retired: true}
  SourceToPatientSurfaceDistance: {tag: "(300A,0634)", name: Source to Patient Surface Distance, vr: FD, vm: 1}
  TreatmentMachineSpecialModeCodeSequence: {tag: "(300A,0635)", name: Treatment Machine Special Mode Code Sequence, vr: SQ, vm: 1}
  IntendedNumberOfFractions: {tag: "(300A,0636)", name: Intended Number of Fractions, vr: US, vm: 1}
  RTRadiationSetIntent: {tag: "(300A,0637)", name: RT Radiation Set Intent, vr: CS, vm: 1}
  RTRadiationPhysicalAndGeometricContentDetailFlag: {tag: "(300A,0638)", name: RT Radiation Physical and Geometric Content Detail Flag, vr: CS, vm: 1}
  RTRecordFlag: {tag: "(300A,0639)", name: RT Record Flag, vr: CS, vm: 1}
  TreatmentDeviceIdentificationSequence: {tag: "(300A,063A)", name: Treatment Device Identification Sequence, vr: SQ, vm: 1}
  ReferencedRTPhysicianIntentSequence: {tag: "(300A,063B)", name: Referenced RT Physician Intent Sequence, vr: SQ, vm: 1}
  CumulativeMeterset: {tag: "(300A,063C)", name: Cumulative Meterset, vr: FD, vm: 1}
  DeliveryRate: {tag: "(300A,063D)", name: Delivery Rate, vr: FD, vm: 1}
  DeliveryRateUnitSequence: {tag: "(300A,063E)", name: Delivery Rate Unit Sequence, vr: SQ, vm: 1}
  TreatmentPositionSequence: {tag: "(300A,063F)", name: Treatment Position Sequence, vr: SQ, vm: 1}
  RadiationSourceAxisDistance: {tag: "(300A,0640)", name: Radiation Source-Axis Distance, vr: FD, vm: 1}
  NumberOfRTBeamLimitingDevices: {tag: "(300A,0641)", name: Number of RT Beam Limiting Devices, vr: US, vm: 1}
  RTBeamLimitingDeviceProximalDistance: {tag: "(300A,0642)", name: RT Beam Limiting Device Proximal Distance, vr: FD, vm: 1}
  RTBeamLimitingDeviceDistalDistance: {tag: "(300A,0643)", name: RT Beam Limiting Device Distal Distance, vr: FD, vm: 1}
  ParallelRTBeamDelimiterDeviceOrientationLabelCodeSequence: {tag: "(300A,0644)", name: Parallel RT Beam Delimiter Device Orientation Label Code Sequence, vr: SQ, vm: 1}
  BeamModifierOrientationAngle: {tag: "(300A,0645)", name: Beam Modifier Orientation Angle, vr: FD, vm: 1}
  FixedRTBeamDelimiterDeviceSequence: {tag: "(300A,0646)", name: Fixed RT Beam Delimiter Device Sequence, vr: SQ, vm: 1}
  ParallelRTBeamDelimiterDeviceSequence: {tag: "(300A,0647)", name: Parallel RT Beam Delimiter Device Sequence, vr: SQ, vm: 1}
  NumberOfParallelRTBeamDelimiters: {tag: "(300A,0648)", name: Number of Parallel RT Beam Delimiters, vr: US, vm: 1}
  ParallelRTBeamDelimiterBoundaries: {tag: "(300A,0649)", name: Parallel RT Beam Delimiter Boundaries, vr: FD, vm: 2-n}
  ParallelRTBeamDelimiterPositions: {tag: "(300A,064A)", name: Parallel RT Beam Delimiter Positions, vr: FD, vm: 2-n}
  RTBeamLimitingDeviceOffset: {tag: "(300A,064B)", name: RT Beam Limiting Device Offset, vr: FD, vm: 2}
  RTBeamDelimiterGeometrySequence: {tag: "(300A,064C)", name: RT Beam Delimiter Geometry Sequence, vr: SQ, vm: 1}
  RTBeamLimitingDeviceDefinitionSequence: {tag: "(300A,064D)", name: RT Beam Limiting Device Definition Sequence, vr: SQ, vm: 1}
  ParallelRTBeamDelimiterOpeningMode: {tag: "(300A,064E)", name: Parallel RT Beam Delimiter Opening Mode, vr: CS, vm: 1}
  ParallelRTBeamDelimiterLeafMountingSide: {tag: "(300A,064F)", name: Parallel RT Beam Delimiter Leaf Mounting Side, vr: CS, vm: 1-n}
  PatientSetupUID: {tag: "(300A,0650)", name: Patient Setup UID, vr: UI, vm: 1, retired: true}
  WedgeDefinitionSequence: {tag: "(300A,0651)", name: Wedge Definition Sequence, vr: SQ, vm: 1}
  RadiationBeamWedgeAngle: {tag: "(300A,0652)", name: Radiation Beam Wedge Angle, vr: FD, vm: 1}
  RadiationBeamWedgeThinEdgeDistance: {tag: "(300A,0653)", name: Radiation Beam Wedge Thin Edge Distance, vr: FD, vm: 1}
  RadiationBeamEffectiveWedgeAngle: {tag: "(300A,0654)", name: Radiation Beam Effective Wedge Angle, vr: FD, vm: 1}
  NumberOfWedgePositions: {tag: "(300A,0655)", name: Number of Wedge Positions, vr: US, vm: 1}
  RTBeamLimitingDeviceOpeningSequence: {tag: "(300A,0656)", name: RT Beam Limiting Device Opening Sequence, vr: SQ, vm: 1}
  NumberOfRTBeamLimitingDeviceOpenings: {tag: "(300A,0657)", name: Number of RT Beam Limiting Device Openings, vr: US, vm: 1}
  RadiationDosimeterUnitSequence: {tag: "(300A,0658)", name: Radiation Dosimeter Unit Sequence, vr: SQ, vm: 1}
  RTDeviceDistanceReferenceLocationCodeSequence: {tag: "(300A,0659)", name: RT Device Distance Reference Location Code Sequence, vr: SQ, vm: 1}
  RadiationDeviceConfigurationAndCommissioningKeySequence: {tag: "(300A,065A)", name: Radiation Device Configuration and Commissioning Key Sequence, vr: SQ, vm: 1}
  PatientSupportPositionParameterSequence: {tag: "(300A,065B)", name: Patient Support Position Parameter Sequence, vr: SQ, vm: 1}
  PatientSupportPositionSpecificationMethod: {tag: "(300A,065C)", name: Patient Support Position Specification Method, vr: CS, vm: 1}
  PatientSupportPositionDeviceParameterSequence: {tag: "(300A,065D)", name: Patient Support Position Device Parameter Sequence, vr: SQ, vm: 1}
  DeviceOrderIndex: {tag: "(300A,065E)", name: Device Order Index, vr: US, vm: 1}
  PatientSupportPositionParameterOrderIndex: {tag: "(300A,065F)", name: Patient Support Position Parameter Order Index, vr: US, vm: 1}
  PatientSupportPositionDeviceToleranceSequence: {tag: "(300A,0660)", name: Patient Support Position Device Tolerance Sequence, vr: SQ, vm: 1}
  PatientSupportPositionToleranceOrderIndex: {tag: "(300A,0661)", name: Patient Support Position Tolerance Order Index, vr: US, vm: 1}
  CompensatorDefinitionSequence: {tag: "(300A,0662)", name: Compensator Definition Sequence, vr: SQ, vm: 1}
  CompensatorMapOrientation: {tag: "(300A,0663)", name: Compensator Map Orientation, vr: CS, vm: 1}
  CompensatorProximalThicknessMap: {tag: "(300A,0664)", name: Compensator Proximal Thickness Map, vr: OF, vm: 1}
  CompensatorDistalThicknessMap: {tag: "(300A,0665)", name: Compensator Distal Thickness Map, vr: OF, vm: 1}
  CompensatorBasePlaneOffset: {tag: "(300A,0666)", name: Compensator Base Plane Offset, vr: FD, vm: 1}
  CompensatorShapeFabricationCodeSequence: {tag: "(300A,0667)", name: Compensator Shape Fabrication Code Sequence, vr: SQ, vm: 1}
  CompensatorShapeSequence: {tag: "(300A,0668)", name: Compensator Shape Sequence, vr: SQ, vm: 1}
  RadiationBeamCompensatorMillingToolDiameter: {tag: "(300A,0669)", name: Radiation Beam Compensator Milling Tool Diameter, vr: FD, vm: 1}
  BlockDefinitionSequence: {tag: "(300A,066A)", name: Block Definition Sequence, vr: SQ, vm: 1}
  BlockEdgeData: {tag: "(300A,066B)", name: Block Edge Data, vr: OF, vm: 1}
  BlockOrientation: {tag: "(300A,066C)", name: Block Orientation, vr: CS, vm: 1}
  RadiationBeamBlockThickness: {tag: "(300A,066D)", name: Radiation Beam Block Thickness, vr: FD, vm: 1}
  RadiationBeamBlockSlabThickness: {tag: "(300A,066E)", name: Radiation Beam Block Slab Thickness, vr: FD, vm: 1}
  BlockEdgeDataSequence: {tag: "(300A,066F)", name: Block Edge Data Sequence, vr: SQ, vm: 1}
  NumberOfRTAccessoryHolders: {tag: "(300A,0670)", name: Number of RT Accessory Holders, vr: US, vm: 1}
  GeneralAccessoryDefinitionSequence: {tag: "(300A,0671)", name: General Accessory Definition Sequence, vr: SQ, vm: 1}
  NumberOfGeneralAccessories: {tag: "(300A,0672)", name: Number of General Accessories, vr: US, vm: 1}
  BolusDefinitionSequence: {tag: "(300A,0673)", name: Bolus Definition Sequence, vr: SQ, vm: 1}
  NumberOfBoluses: {tag: "(300A,0674)", name: Number of Boluses, vr: US, vm: 1}
  EquipmentFrameOfReferenceUID: {tag: "(300A,0675)", name: Equipment Frame of Reference UID, vr: UI, vm: 1}
  EquipmentFrameOfReferenceDescription: {tag: "(300A,0676)", name: Equipment Frame of Reference Description, vr: ST, vm: 1}
  EquipmentReferencePointCoordinatesSequence: {tag: "(300A,0677)", name: Equipment Reference Point Coordinates Sequence, vr: SQ, vm: 1}
  EquipmentReferencePointCodeSequence: {tag: "(300A,0678)", name: Equipment Reference Point Code Sequence, vr: SQ, vm: 1}
  RTBeamLimitingDeviceAngle: {tag: "(300A,0679)", name: RT Beam Limiting Device Angle, vr: FD, vm: 1}
  SourceRollAngle: {tag: "(300A,067A)", name: Source Roll Angle, vr: FD, vm: 1}
  RadiationGenerationModeSequence: {tag: "(300A,067B)", name: Radiation GenerationMode Sequence, vr: SQ, vm: 1}
  RadiationGenerationModeLabel: {tag: "(300A,067C)", name: Radiation GenerationMode Label, vr: SH, vm: 1}
  RadiationGenerationModeDescription: {tag: "(300A,067D)", name: Radiation GenerationMode Description, vr: ST, vm: 1}
  RadiationGenerationModeMachineCodeSequence: {tag: "(300A,067E)", name: Radiation GenerationMode Machine Code Sequence, vr: SQ, vm: 1}
  RadiationTypeCodeSequence: {tag: "(300A,067F)", name: Radiation Type Code Sequence, vr: SQ, vm: 1}
  NominalEnergy: {tag: "(300A,0680)", name: Nominal Energy, vr: DS, vm: 1}
  MinimumNominalEnergy: {tag: "(300A,0681)", name: Minimum Nominal Energy, vr: DS, vm: 1}
  MaximumNominalEnergy: {tag: "(300A,0682)", name: Maximum Nominal Energy, vr: DS, vm: 1}
  RadiationFluenceModifierCodeSequence: {tag: "(300A,0683)", name: Radiation Fluence Modifier Code Sequence, vr: SQ, vm: 1}
  EnergyUnitCodeSequence: {tag: "(300A,0684)", name: Energy Unit Code Sequence, vr: SQ, vm: 1}
  NumberOfRadiationGenerationModes: {tag: "(300A,0685)", name: Number of Radiation GenerationModes, vr: US, vm: 1}
  PatientSupportDevicesSequence: {tag: "(300A,0686)", name: Patient Support Devices Sequence, vr: SQ, vm: 1}
  NumberOfPatientSupportDevices: {tag: "(300A,0687)", name: Number of Patient Support Devices, vr: US, vm: 1}
  RTBeamModifierDefinitionDistance: {tag: "(300A,0688)", name: RT Beam Modifier Definition Distance, vr: FD, vm: 1}
  BeamAreaLimitSequence: {tag: "(300A,0689)", name: Beam Area Limit Sequence, vr: SQ, vm: 1}
  ReferencedRTPrescriptionSequence: {tag: "(300A,068A)", name: Referenced RT Prescription Sequence, vr: SQ, vm: 1}
  DoseValueInterpretation: {tag: "(300A,068B)", name: Dose Value Interpretation, vr: CS, vm: 1}
  TreatmentSessionUID: {tag: "(300A,0700)", name: Treatment Session UID, vr: UI, vm: 1}
  RTRadiationUsage: {tag: "(300A,0701)", name: RT Radiation Usage, vr: CS, vm: 1}
  ReferencedRTRadiationSetSequence: {tag: "(300A,0702)", name: Referenced RT Radiation Set Sequence, vr: SQ, vm: 1}
  ReferencedRTRadiationRecordSequence: {tag: "(300A,0703)", name: Referenced RT Radiation Record Sequence, vr: SQ, vm: 1}
  RTRadiationSetDeliveryNumber: {tag: "(300A,0704)", name: RT Radiation Set Delivery Number, vr: US, vm: 1}
  ClinicalFractionNumber: {tag: "(300A,0705)", name: Clinical Fraction Number, vr: US, vm: 1}
  RTTreatmentFractionCompletionStatus: {tag: "(300A,0706)", name: RT Treatment Fraction Completion Status, vr: CS, vm: 1}
  RTRadiationSetUsage: {tag: "(300A,0707)", name: RT Radiation Set Usage, vr: CS, vm: 1}
  TreatmentDeliveryContinuationFlag: {tag: "(300A,0708)", name: Treatment Delivery Continuation Flag, vr: CS, vm: 1}
  TreatmentRecordContentOrigin: {tag: "(300A,0709)", name: Treatment Record Content Origin, vr: CS, vm: 1}
  RTTreatmentTerminationStatus: {tag: "(300A,0714)", name: RT Treatment Termination Status, vr: CS, vm: 1}
  RTTreatmentTerminationReasonCodeSequence: {tag: "(300A,0715)", name: RT Treatment Termination Reason Code Sequence, vr: SQ, vm: 1}
  MachineSpecificTreatmentTerminationCodeSequence: {tag: "(300A,0716)", name: Machine-Specific Treatment Termination Code Sequence, vr: SQ, vm: 1}
  RTRadiationSalvageRecordControlPointSequence: {tag: "(300A,0722)", name: RT Radiation Salvage Record Control Point Sequence, vr: SQ, vm: 1}
  StartingMetersetValueKnownFlag: {tag: "(300A,0723)", name: Starting Meterset Value Known Flag, vr: CS, vm: 1}
  TreatmentTerminationDescription: {tag: "(300A,0730)", name: Treatment Termination Description, vr: ST, vm: 1}
  TreatmentToleranceViolationSequence: {tag: "(300A,0731)", name: Treatment Tolerance Violation Sequence, vr: SQ, vm: 1}
  TreatmentToleranceViolationCategory: {tag: "(300A,0732)", name: Treatment Tolerance Violation Category, vr: CS, vm: 1}
  TreatmentToleranceViolationAttributeSequence: {tag: "(300A,0733)", name: Treatment Tolerance Violation Attribute Sequence, vr: SQ, vm: 1}
  TreatmentToleranceViolationDescription: {tag: "(300A,0734)", name: Treatment Tolerance Violation Description, vr: ST, vm: 1}
  TreatmentToleranceViolationIdentification: {tag: "(300A,0735)", name: Treatment Tolerance Violation Identification, vr: ST, vm: 1}
  TreatmentToleranceViolationDateTime: {tag: "(300A,0736)", name: Treatment Tolerance Violation DateTime, vr: DT, vm: 1}
  RecordedRTControlPointDateTime: {tag: "(300A,073A)", name: Recorded RT Control Point DateTime, vr: DT, vm: 1}
  ReferencedRadiationRTControlPointIndex: {tag: "(300A,073B)", name: Referenced Radiation RT Control Point Index, vr: US, vm: 1}
  AlternateValueSequence: {tag: "(300A,073E)", name: Alternate Value Sequence, vr: SQ, vm: 1}
  ConfirmationSequence: {tag: "(300A,073F)", name: Confirmation Sequence, vr: SQ, vm: 1}
  InterlockSequence: {tag: "(300A,0740)", name: Interlock Sequence, vr: SQ, vm: 1}
  InterlockDateTime: {tag: "(300A,0741)", name: Interlock DateTime, vr: DT, vm: 1}
  InterlockDescription: {tag: "(300A,0742)", name: Interlock Description, vr: ST, vm: 1}
  InterlockOriginatingDeviceSequence: {tag: "(300A,0743)", name: Interlock Originating Device Sequence, vr: SQ, vm: 1}
  InterlockCodeSequence: {tag: "(300A,0744)", name: Interlock Code Sequence, vr: SQ, vm: 1}
  InterlockResolutionCodeSequence: {tag: "(300A,0745)", name: Interlock Resolution Code Sequence, vr: SQ, vm: 1}
  InterlockResolutionUserSequence: {tag: "(300A,0746)", name: Interlock Resolution User Sequence, vr: SQ, vm: 1}
  OverrideDateTime: {tag: "(300A,0760)", name: Override DateTime, vr: DT, vm: 1}
  TreatmentToleranceViolationTypeCodeSequence: {tag: "(300A,0761)", name: Treatment Tolerance Violation Type Code Sequence, vr: SQ, vm: 1}
  TreatmentToleranceViolationCauseCodeSequence: {tag: "(300A,0762)", name: Treatment Tolerance Violation Cause Code Sequence, vr: SQ, vm: 1}
  MeasuredMetersetToDoseMappingSequence: {tag: "(300A,0772)", name: Measured Meterset to Dose Mapping Sequence, vr: SQ, vm: 1}
  ReferencedExpectedInVivoMeasurementValueIndex: {tag: "(300A,0773)", name: Referenced Expected In-Vivo Measurement Value Index, vr: US, vm: 1}
  DoseMeasurementDeviceCodeSequence: {tag: "(300A,0774)", name: Dose Measurement Device Code Sequence, vr: SQ, vm: 1}
  AdditionalParameterRecordingInstanceSequence: {tag: "(300A,0780)", name: Additional Parameter Recording Instance Sequence, vr: SQ, vm: 1}
  InterlockOriginDescription: {tag: "(300A,0783)", name: Interlock Origin Description, vr: ST, vm: 1}
  RTPatientPositionScopeSequence: {tag: "(300A,0784)", name: RT Patient Position Scope Sequence, vr: SQ, vm: 1}
  ReferencedTreatmentPositionGroupUID: {tag: "(300A,0785)", name: Referenced Treatment Position Group UID, vr: UI, vm: 1}
  RadiationOrderIndex: {tag: "(300A,0786)", name: Radiation Order Index, vr: US, vm: 1}
  OmittedRadiationSequence: {tag: "(300A,0787)", name: Omitted Radiation Sequence, vr: SQ, vm: 1}
  ReasonForOmissionCodeSequence: {tag: "(300A,0788)", name: Reason for Omission Code Sequence, vr: SQ, vm: 1}
  RTDeliveryStartPatientPositionSequence: {tag: "(300A,0789)", name: RT Delivery Start Patient Position Sequence, vr: SQ, vm: 1}
  RTTreatmentPreparationPatientPositionSequence: {tag: "(300A,078A)", name: RT Treatment Preparation Patient Position Sequence, vr: SQ, vm: 1}
  ReferencedRTTreatmentPreparationSequence: {tag: "(300A,078B)", name: Referenced RT Treatment Preparation Sequence, vr: SQ, vm: 1}
  ReferencedPatientSetupPhotoSequence: {tag: "(300A,078C)", name: Referenced Patient Setup Photo Sequence, vr: SQ, vm: 1}
  PatientTreatmentPreparationMethodCodeSequence: {tag: "(300A,078D)", name: Patient Treatment Preparation Method Code Sequence, vr: SQ, vm: 1}
  PatientTreatmentPreparationProcedureParameterDescription: {tag: "(300A,078E)", name: Patient Treatment Preparation Procedure Parameter Description, vr: LT, vm: 1}
  PatientTreatmentPreparationDeviceSequence: {tag: "(300A,078F)", name: Patient Treatment Preparation Device Sequence, vr: SQ, vm: 1}
  PatientTreatmentPreparationProcedureSequence: {tag: "(300A,0790)", name: Patient Treatment Preparation Procedure Sequence, vr: SQ, vm: 1}
  PatientTreatmentPreparationProcedureCodeSequence: {tag: "(300A,0791)", name: Patient Treatment Preparation Procedure Code Sequence, vr: SQ, vm: 1}
  PatientTreatmentPreparationMethodDescription: {tag: "(300A,0792)", name: Patient Treatment Preparation Method Description, vr: LT, vm: 1}
  PatientTreatmentPreparationProcedureParameterSequence: {tag: "(300A,0793)", name: Patient Treatment Preparation Procedure Parameter Sequence, vr: SQ, vm: 1}
  PatientSetupPhotoDescription: {tag: "(300A,0794)", name: Patient Setup Photo Description, vr: LT, vm: 1}
  PatientTreatmentPreparationProcedureIndex: {tag: "(300A,0795)", name: Patient Treatment Preparation Procedure Index, vr: US, vm: 1}
  ReferencedPatientSetupProcedureIndex: {tag: "(300A,0796)", name: Referenced Patient Setup Procedure Index, vr: US, vm: 1}
  RTRadiationTaskSequence: {tag: "(300A,0797)", name: RT Radiation Task Sequence, vr: SQ, vm: 1}
  RTPatientPositionDisplacementSequence: {tag: "(300A,0798)", name: RT Patient Position Displacement Sequence, vr: SQ, vm: 1}
  RTPatientPositionSequence: {tag: "(300A,0799)", name: RT Patient Position Sequence, vr: SQ, vm: 1}
  DisplacementReferenceLabel: {tag: "(300A,079A)", name: Displacement Reference Label, vr: LO, vm: 1}
  DisplacementMatrix: {tag: "(300A,079B)", name: Displacement Matrix, vr: FD, vm: 16}
  PatientSupportDisplacementSequence: {tag: "(300A,079C)", name: Patient Support Displacement Sequence, vr: SQ, vm: 1}
  DisplacementReferenceLocationCodeSequence: {tag: "(300A,079D)", name: Displacement Reference Location Code Sequence, vr: SQ, vm: 1}
  RTRadiationSetDeliveryUsage: {tag: "(300A,079E)", name: RT Radiation Set Delivery Usage, vr: CS, vm: 1}
  PatientTreatmentPreparationSequence: {tag: "(300A,079F)", name: Patient Treatment Preparation Sequence, vr: SQ, vm: 1}
  PatientToEquipmentRelationshipSequence: {tag: "(300A,07A0)", name: Patient to Equipment Relationship Sequence, vr: SQ, vm: 1}
  ImagingEquipmentToTreatmentDeliveryDeviceRelationshipSequence: {tag: "(300A,07A1)", name: Imaging Equipment to Treatment Delivery Device Relationship Sequence, vr: SQ, vm: 1}
  ReferencedRTPlanSequence: {tag: "(300C,0002)", name: Referenced RT Plan Sequence, vr: SQ, vm: 1}
  ReferencedBeamSequence: {tag: "(300C,0004)", name: Referenced Beam Sequence, vr: SQ, vm: 1}
  ReferencedBeamNumber: {tag: "(300C,0006)", name: Referenced Beam Number, vr: IS, vm: 1}
  ReferencedReferenceImageNumber: {tag: "(300C,0007)", name: Referenced Reference Image Number, vr: IS, vm: 1}
  StartCumulativeMetersetWeight: {tag: "(300C,0008)", name: Start Cumulative Meterset Weight, vr: DS, vm: 1}
  EndCumulativeMetersetWeight: {tag: "(300C,0009)", name: End Cumulative Meterset Weight, vr: DS, vm: 1}
  ReferencedBrachyApplicationSetupSequence: {tag: "(300C,000A)", name: Referenced Brachy Application Setup Sequence, vr: SQ, vm: 1}
  ReferencedBrachyApplicationSetupNumber: {tag: "(300C,000C)", name: Referenced Brachy Application Setup Number, vr: IS, vm: 1}
  ReferencedSourceNumber: {tag: "(300C,000E)", name: Referenced Source Number, vr: IS, vm: 1}
  ReferencedFractionGroupSequence: {tag: "(300C,0020)", name: Referenced Fraction Group Sequence, vr: SQ, vm: 1}
  ReferencedFractionGroupNumber: {tag: "(300C,0022)", name: Referenced Fraction Group Number, vr: IS, vm: 1}
  ReferencedVerificationImageSequence: {tag: "(300C,0040)", name: Referenced Verification Image Sequence, vr: SQ, vm: 1}
  ReferencedReferenceImageSequence: {tag: "(300C,0042)", name: Referenced Reference Image Sequence, vr: SQ, vm: 1}
  ReferencedDoseReferenceSequence: {tag: "(300C,0050)", name: Referenced Dose Reference Sequence, vr: SQ, vm: 1}
  ReferencedDoseReferenceNumber: {tag: "(300C,0051)", name: Referenced Dose Reference Number, vr: IS, vm: 1}
  BrachyReferencedDoseReferenceSequence: {tag: "(300C,0055)", name: Brachy Referenced Dose Reference Sequence, vr: SQ, vm: 1}
  ReferencedStructureSetSequence: {tag: "(300C,0060)", name: Referenced Structure Set Sequence, vr: SQ, vm: 1}
  ReferencedPatientSetupNumber: {tag: "(300C,006A)", name: Referenced Patient Setup Number, vr: IS, vm: 1}
  ReferencedDoseSequence: {tag: "(300C,0080)", name: Referenced Dose Sequence, vr: SQ, vm: 1}
  ReferencedToleranceTableNumber: {tag: "(300C,00A0)", name: Referenced Tolerance Table Number, vr: IS, vm: 1}
  ReferencedBolusSequence: {tag: "(300C,00B0)", name: Referenced Bolus Sequence, vr: SQ, vm: 1}
  ReferencedWedgeNumber: {tag: "(300C,00C0)", name: Referenced Wedge Number, vr: IS, vm: 1}
  ReferencedCompensatorNumber: {tag: "(300C,00D0)", name: Referenced Compensator Number, vr: IS, vm: 1}
  ReferencedBlockNumber: {tag: "(300C,00E0)", name: Referenced Block Number, vr: IS, vm: 1}
  ReferencedControlPointIndex: {tag: "(300C,00F0)", name: Referenced Control Point Index, vr: IS, vm: 1}
  ReferencedControlPointSequence: {tag: "(300C,00F2)", name: Referenced Control Point Sequence, vr: SQ, vm: 1}
  ReferencedStartControlPointIndex: {tag: "(300C,00F4)", name: Referenced Start Control Point Index, vr: IS, vm: 1}
  ReferencedStopControlPointIndex: {tag: "(300C,00F6)", name: Referenced Stop Control Point Index, vr: IS, vm: 1}
  ReferencedRangeShifterNumber: {tag: "(300C,0100)", name: Referenced Range Shifter Number, vr: IS, vm: 1}
  ReferencedLateralSpreadingDeviceNumber: {tag: "(300C,0102)", name: Referenced Lateral Spreading Device Number, vr: IS, vm: 1}
  ReferencedRangeModulatorNumber: {tag: "(300C,0104)", name: Referenced Range Modulator Number, vr: IS, vm: 1}
  OmittedBeamTaskSequence: {tag: "(300C,0111)", name: Omitted Beam Task Sequence, vr: SQ, vm: 1}
  ReasonForOmission: {tag: "(300C,0112)", name: Reason for Omission, vr: CS, vm: 1}
  ReasonForOmissionDescription: {tag: "(300C,0113)", name: Reason for Omission Description, vr: LO, vm: 1}
  PrescriptionOverviewSequence: {tag: "(300C,0114)", name: Prescription Overview Sequence, vr: SQ, vm: 1}
  TotalPrescriptionDose: {tag: "(300C,0115)", name: Total Prescription Dose, vr: FL, vm: 1}
  PlanOverviewSequence: {tag: "(300C,0116)", name: Plan Overview Sequence, vr: SQ, vm: 1}
  PlanOverviewIndex: {tag: "(300C,0117)", name: Plan Overview Index, vr: US, vm: 1}
  ReferencedPlanOverviewIndex: {tag: "(300C,0118)", name: Referenced Plan Overview Index, vr: US, vm: 1}
  NumberOfFractionsIncluded: {tag: "(300C,0119)", name: Number of Fractions Included, vr: US, vm: 1}
  DoseCalibrationConditionsSequence: {tag: "(300C,0120)", name: Dose Calibration Conditions Sequence, vr: SQ, vm: 1}
  AbsorbedDoseToMetersetRatio: {tag: "(300C,0121)", name: Absorbed Dose to Meterset Ratio, vr: FD, vm: 1}
  DelineatedRadiationFieldSize: {tag: "(300C,0122)", name: Delineated Radiation Field Size, vr: FD, vm: 2}
  DoseCalibrationConditionsVerifiedFlag: {tag: "(300C,0123)", name: Dose Calibration Conditions Verified Flag, vr: CS, vm: 1}
  CalibrationReferencePointDepth: {tag: "(300C,0124)", name: Calibration Reference Point Depth, vr: FD, vm: 1}
  GatingBeamHoldTransitionSequence: {tag: "(300C,0125)", name: Gating Beam Hold Transition Sequence, vr: SQ, vm: 1}
  BeamHoldTransition: {tag: "(300C,0126)", name: Beam Hold Transition, vr: CS, vm: 1}
  BeamHoldTransitionDateTime: {tag: "(300C,0127)", name: Beam Hold Transition DateTime, vr: DT, vm: 1}
  BeamHoldOriginatingDeviceSequence: {tag: "(300C,0128)", name: Beam Hold Originating Device Sequence, vr: SQ, vm: 1}
  BeamHoldTransitionTriggerSource: {tag: "(300C,0129)", name: Beam Hold Transition Trigger Source, vr: CS, vm: 1}
  ApprovalStatus: {tag: "(300E,0002)", name: Approval Status, vr: CS, vm: 1}
  ReviewDate: {tag: "(300E,0004)", name: Review Date, vr: DA, vm: 1}
  ReviewTime: {tag: "(300E,0005)", name: Review Time, vr: TM, vm: 1}
  ReviewerName: {tag: "(300E,0008)", name: Reviewer Name, vr: PN, vm: 1}
  RadiobiologicalDoseEffectSequence: {tag: "(3010,0001)", name: Radiobiological Dose Effect Sequence, vr: SQ, vm: 1}
  RadiobiologicalDoseEffectFlag: {tag: "(3010,0002)", name: Radiobiological Dose Effect Flag, vr: CS, vm: 1}
  EffectiveDoseCalculationMethodCategoryCodeSequence: {tag: "(3010,0003)", name: Effective Dose Calculation Method Category Code Sequence, vr: SQ, vm: 1}
  EffectiveDoseCalculationMethodCodeSequence: {tag: "(3010,0004)", name: Effective Dose Calculation Method Code Sequence, vr: SQ, vm: 1}
  EffectiveDoseCalculationMethodDescription: {tag: "(3010,0005)", name: Effective Dose Calculation Method Description, vr: LO, vm: 1}
  ConceptualVolumeUID: {tag: "(3010,0006)", name: Conceptual Volume UID, vr: UI, vm: 1}
  OriginatingSOPInstanceReferenceSequence: {tag: "(3010,0007)", name: Originating SOP Instance Reference Sequence, vr: SQ, vm: 1}
  ConceptualVolumeConstituentSequence: {tag: "(3010,0008)", name: Conceptual Volume Constituent Sequence, vr: SQ, vm: 1}
  EquivalentConceptualVolumeInstanceReferenceSequence: {tag: "(3010,0009)", name: Equivalent Conceptual Volume Instance Reference Sequence, vr: SQ, vm: 1}
  EquivalentConceptualVolumesSequence: {tag: "(3010,000A)", name: Equivalent Conceptual Volumes Sequence, vr: SQ, vm: 1}
  ReferencedConceptualVolumeUID: {tag: "(3010,000B)", name: Referenced Conceptual Volume UID, vr: UI, vm: 1}
  ConceptualVolumeCombinationExpression: {tag: "(3010,000C)", name: Conceptual Volume Combination Expression, vr: UT, vm: 1}
  ConceptualVolumeConstituentIndex: {tag: "(3010,000D)", name: Conceptual Volume Constituent Index, vr: US, vm: 1}
  ConceptualVolumeCombinationFlag: {tag: "(3010,000E)", name: Conceptual Volume Combination Flag, vr: CS, vm: 1}
  ConceptualVolumeCombinationDescription: {tag: "(3010,000F)", name: Conceptual Volume Combination Description, vr: ST, vm: 1}
  ConceptualVolumeSegmentationDefinedFlag: {tag: "(3010,0010)", name: Conceptual Volume Segmentation Defined Flag, vr: CS, vm: 1}
  ConceptualVolumeSegmentationReferenceSequence: {tag: "(3010,0011)", name: Conceptual Volume Segmentation Reference Sequence, vr: SQ, vm: 1}
  ConceptualVolumeConstituentSegmentationReferenceSequence: {tag: "(3010,0012)", name: Conceptual Volume Constituent Segmentation Reference Sequence, vr: SQ, vm: 1}
  ConstituentConceptualVolumeUID: {tag: "(3010,0013)", name: Constituent Conceptual Volume UID, vr: UI, vm: 1}
  DerivationConceptualVolumeSequence: {tag: "(3010,0014)", name: Derivation Conceptual Volume Sequence, vr: SQ, vm: 1}
  SourceConceptualVolumeUID: {tag: "(3010,0015)", name: Source Conceptual Volume UID, vr: UI, vm: 1}
  ConceptualVolumeDerivationAlgorithmSequence: {tag: "(3010,0016)", name: Conceptual Volume Derivation Algorithm Sequence, vr: SQ, vm: 1}
  ConceptualVolumeDescription: {tag: "(3010,0017)", name: Conceptual Volume Description, vr: ST, vm: 1}
  SourceConceptualVolumeSequence: {tag: "(3010,0018)", name: Source Conceptual Volume Sequence, vr: SQ, vm: 1}
  AuthorIdentificationSequence: {tag: "(3010,0019)", name: Author Identification Sequence, vr: SQ, vm: 1}
  ManufacturerModelVersion: {tag: "(3010,001A)", name: Manufacturer's Model Version, vr: LO, vm: 1}
  DeviceAlternateIdentifier: {tag: "(3010,001B)", name: Device Alternate Identifier, vr: UC, vm: 1}
  DeviceAlternateIdentifierType: {tag: "(3010,001C)", name: Device Alternate Identifier Type, vr: CS, vm: 1}
  DeviceAlternateIdentifierFormat: {tag: "(3010,001D)", name: Device Alternate Identifier Format, vr: LT, vm: 1}
  SegmentationCreationTemplateLabel: {tag: "(3010,001E)", name: Segmentation Creation Template Label, vr: LO, vm: 1}
  SegmentationTemplateUID: {tag: "(3010,001F)", name: Segmentation Template UID, vr: UI, vm: 1}
  ReferencedSegmentReferenceIndex: {tag: "(3010,0020)", name: Referenced Segment Reference Index, vr: US, vm: 1}
  SegmentReferenceSequence: {tag: "(3010,0021)", name: Segment Reference Sequence, vr: SQ, vm: 1}
  SegmentReferenceIndex: {tag: "(3010,0022)", name: Segment Reference Index, vr: US, vm: 1}
  DirectSegmentReferenceSequence: {tag: "(3010,0023)", name: Direct Segment Reference Sequence, vr: SQ, vm: 1}
  CombinationSegmentReferenceSequence: {tag: "(3010,0024)", name: Combination Segment Reference Sequence, vr: SQ, vm: 1}
  ConceptualVolumeSequence: {tag: "(3010,0025)", name: Conceptual Volume Sequence, vr: SQ, vm: 1}
  SegmentedRTAccessoryDeviceSequence: {tag: "(3010,0026)", name: Segmented RT Accessory Device Sequence, vr: SQ, vm: 1}
  SegmentCharacteristicsSequence: {tag: "(3010,0027)", name: Segment Characteristics Sequence, vr: SQ, vm: 1}
  RelatedSegmentCharacteristicsSequence: {tag: "(3010,0028)", name: Related Segment Characteristics Sequence, vr: SQ, vm: 1}
  SegmentCharacteristicsPrecedence: {tag: "(3010,0029)", name: Segment Characteristics Precedence, vr: US, vm: 1}
  RTSegmentAnnotationSequence: {tag: "(3010,002A)", name: RT Segment Annotation Sequence, vr: SQ, vm: 1}
  SegmentAnnotationCategoryCodeSequence: {tag: "(3010,002B)", name: Segment Annotation Category Code Sequence, vr: SQ, vm: 1}
  SegmentAnnotationTypeCodeSequence: {tag: "(3010,002C)", name: Segment Annotation Type Code Sequence, vr: SQ, vm: 1}
  DeviceLabel: {tag: "(3010,002D)", name: Device Label, vr: LO, vm: 1}
  DeviceTypeCodeSequence: {tag: "(3010,002E)", name: Device Type Code Sequence, vr: SQ, vm: 1}
  SegmentAnnotationTypeModifierCodeSequence: {tag: "(3010,002F)", name: Segment Annotation Type Modifier Code Sequence, vr: SQ, vm: 1}
  PatientEquipmentRelationshipCodeSequence: {tag: "(3010,0030)", name: Patient Equipment Relationship Code Sequence, vr: SQ, vm: 1}
  ReferencedFiducialsUID: {tag: "(3010,0031)", name: Referenced Fiducials UID, vr: UI, vm: 1}
  PatientTreatmentOrientationSequence: {tag: "(3010,0032)", name: Patient Treatment Orientation Sequence, vr: SQ, vm: 1}
  UserContentLabel: {tag: "(3010,0033)", name: User Content Label, vr: SH, vm: 1}
  UserContentLongLabel: {tag: "(3010,0034)", name: User Content Long Label, vr: LO, vm: 1}
  EntityLabel: {tag: "(3010,0035)", name: Entity Label, vr: SH, vm: 1}
  EntityName: {tag: "(3010,0036)", name: Entity Name, vr: LO, vm: 1}
  EntityDescription: {tag: "(3010,0037)", name: Entity Description, vr: ST, vm: 1}
  EntityLongLabel: {tag: "(3010,0038)", name: Entity Long Label, vr: LO, vm: 1}
  DeviceIndex: {tag: "(3010,0039)", name: Device Index, vr: US, vm: 1}
  RTTreatmentPhaseIndex: {tag: "(3010,003A)", name: RT Treatment Phase Index, vr: US, vm: 1}
  RTTreatmentPhaseUID: {tag: "(3010,003B)", name: RT Treatment Phase UID, vr: UI, vm: 1}
  RTPrescriptionIndex: {tag: "(3010,003C)", name: RT Prescription Index, vr: US, vm: 1}
  RTSegmentAnnotationIndex: {tag: "(3010,003D)", name: RT Segment Annotation Index, vr: US, vm: 1}
  BasisRTTreatmentPhaseIndex: {tag: "(3010,003E)", name: Basis RT Treatment Phase Index, vr: US, vm: 1}
  RelatedRTTreatmentPhaseIndex: {tag: "(3010,003F)", name: Related RT Treatment Phase Index, vr: US, vm: 1}
  ReferencedRTTreatmentPhaseIndex: {tag: "(3010,0040)", name: Referenced RT Treatment Phase Index, vr: US, vm: 1}
  ReferencedRTPrescriptionIndex: {tag: "(3010,0041)", name: Referenced RT Prescription Index, vr: US, vm: 1}
  ReferencedParentRTPrescriptionIndex: {tag: "(3010,0042)", name: Referenced Parent RT Prescription Index, vr: US, vm: 1}
  ManufacturerDeviceIdentifier: {tag: "(3010,0043)", name: Manufacturer's Device Identifier, vr: ST, vm: 1}
  InstanceLevelReferencedPerformedProcedureStepSequence: {tag: "(3010,0044)", name: Instance-Level Referenced Performed Procedure Step Sequence, vr: SQ, vm: 1}
  RTTreatmentPhaseIntentPresenceFlag: {tag: "(3010,0045)", name: RT Treatment Phase Intent Presence Flag, vr: CS, vm: 1}
  RadiotherapyTreatmentType: {tag: "(3010,0046)", name: Radiotherapy Treatment Type, vr: CS, vm: 1}
  TeletherapyRadiationType: {tag: "(3010,0047)", name: Teletherapy Radiation Type, vr: CS, vm: 1-n}
  BrachytherapySourceType: {tag: "(3010,0048)", name: Brachytherapy Source Type, vr: CS, vm: 1-n}
  ReferencedRTTreatmentPhaseSequence: {tag: "(3010,0049)", name: Referenced RT Treatment Phase Sequence, vr: SQ, vm: 1}
  ReferencedDirectSegmentInstanceSequence: {tag: "(3010,004A)", name: Referenced Direct Segment Instance Sequence, vr: SQ, vm: 1}
  IntendedRTTreatmentPhaseSequence: {tag: "(3010,004B)", name: Intended RT Treatment Phase Sequence, vr: SQ, vm: 1}
  IntendedPhaseStartDate: {tag: "(3010,004C)", name: Intended Phase Start Date, vr: DA, vm: 1}
  IntendedPhaseEndDate: {tag: "(3010,004D)", name: Intended Phase End Date, vr: DA, vm: 1}
  RTTreatmentPhaseIntervalSequence: {tag: "(3010,004E)", name: RT Treatment Phase Interval Sequence, vr: SQ, vm: 1}
  TemporalRelationshipIntervalAnchor: {tag: "(3010,004F)", name: Temporal Relationship Interval Anchor, vr: CS, vm: 1}
  MinimumNumberOfIntervalDays: {tag: "(3010,0050)", name: Minimum Number of Interval Days, vr: FD, vm: 1}
  MaximumNumberOfIntervalDays: {tag: "(3010,0051)", name: Maximum Number of Interval Days, vr: FD, vm: 1}
  PertinentSOPClassesInStudy: {tag: "(3010,0052)", name: Pertinent SOP Classes in Study, vr: UI, vm: 1-n}
  PertinentSOPClassesInSeries: {tag: "(3010,0053)", name: Pertinent SOP Classes in Series, vr: UI, vm: 1-n}
  RTPrescriptionLabel: {tag: "(3010,0054)", name: RT Prescription Label, vr: LO, vm: 1}
  RTPhysicianIntentPredecessorSequence: {tag: "(3010,0055)", name: RT Physician Intent Predecessor Sequence, vr: SQ, vm: 1}
  RTTreatmentApproachLabel: {tag: "(3010,0056)", name: RT Treatment Approach Label, vr: LO, vm: 1}
  RTPhysicianIntentSequence: {tag: "(3010,0057)", name: RT Physician Intent Sequence, vr: SQ, vm: 1}
  RTPhysicianIntentIndex: {tag: "(3010,0058)", name: RT Physician Intent Index, vr: US, vm: 1}
  RTTreatmentIntentType: {tag: "(3010,0059)", name: RT Treatment Intent Type, vr: CS, vm: 1}
  RTPhysicianIntentNarrative: {tag: "(3010,005A)", name: RT Physician Intent Narrative, vr: UT, vm: 1}
  RTProtocolCodeSequence: {tag: "(3010,005B)", name: RT Protocol Code Sequence, vr: SQ, vm: 1}
  ReasonForSuperseding: {tag: "(3010,005C)", name: Reason for Superseding, vr: ST, vm: 1}
  RTDiagnosisCodeSequence: {tag: "(3010,005D)", name: RT Diagnosis Code Sequence, vr: SQ, vm: 1}
  ReferencedRTPhysicianIntentIndex: {tag: "(3010,005E)", name: Referenced RT Physician Intent Index, vr: US, vm: 1}
  RTPhysicianIntentInputInstanceSequence: {tag: "(3010,005F)", name: RT Physician Intent Input Instance Sequence, vr: SQ, vm: 1}
  RTAnatomicPrescriptionSequence: {tag: "(3010,0060)", name: RT Anatomic Prescription Sequence, vr: SQ, vm: 1}
  PriorTreatmentDoseDescription: {tag: "(3010,0061)", name: Prior Treatment Dose Description, vr: UT, vm: 1}
  PriorTreatmentReferenceSequence: {tag: "(3010,0062)", name: Prior Treatment Reference Sequence, vr: SQ, vm: 1}
  DosimetricObjectiveEvaluationScope: {tag: "(3010,0063)", name: Dosimetric Objective Evaluation Scope, vr: CS, vm: 1}
  TherapeuticRoleCategoryCodeSequence: {tag: "(3010,0064)", name: Therapeutic Role Category Code Sequence, vr: SQ, vm: 1}
  TherapeuticRoleTypeCodeSequence: {tag: "(3010,0065)", name: Therapeutic Role Type Code Sequence, vr: SQ, vm: 1}
  ConceptualVolumeOptimizationPrecedence: {tag: "(3010,0066)", name: Conceptual Volume Optimization Precedence, vr: US, vm: 1}
  ConceptualVolumeCategoryCodeSequence: {tag: "(3010,0067)", name: Conceptual Volume Category Code Sequence, vr: SQ, vm: 1}
  ConceptualVolumeBlockingConstraint: {tag: "(3010,0068)", name: Conceptual Volume Blocking Constraint, vr: CS, vm: 1}
  ConceptualVolumeTypeCodeSequence: {tag: "(3010,0069)", name: Conceptual Volume Type Code Sequence, vr: SQ, vm: 1}
  ConceptualVolumeTypeModifierCodeSequence: {tag: "(3010,006A)", name: Conceptual Volume Type Modifier Code Sequence, vr: SQ, vm: 1}
  RTPrescriptionSequence: {tag: "(3010,006B)", name: RT Prescription Sequence, vr: SQ, vm: 1}
  DosimetricObjectiveSequence: {tag: "(3010,006C)", name: Dosimetric Objective Sequence, vr: SQ, vm: 1}
  DosimetricObjectiveTypeCodeSequence: {tag: "(3010,006D)", name: Dosimetric Objective Type Code Sequence, vr: SQ, vm: 1}
  DosimetricObjectiveUID: {tag: "(3010,006E)", name: Dosimetric Objective UID, vr: UI, vm: 1}
  ReferencedDosimetricObjectiveUID: {tag: "(3010,006F)", name: Referenced Dosimetric Objective UID, vr: UI, vm: 1}
  DosimetricObjectiveParameterSequence: {tag: "(3010,0070)", name: Dosimetric Objective Parameter Sequence, vr: SQ, vm: 1}
  ReferencedDosimetricObjectivesSequence: {tag: "(3010,0071)", name: Referenced Dosimetric Objectives Sequence, vr: SQ, vm: 1}
  AbsoluteDosimetricObjectiveFlag: {tag: "(3010,0073)", name: Absolute Dosimetric Objective Flag, vr: CS, vm: 1}
  DosimetricObjectiveWeight: {tag: "(3010,0074)", name: Dosimetric Objective Weight, vr: FD, vm: 1}
  DosimetricObjectivePurpose: {tag: "(3010,0075)", name: Dosimetric Objective Purpose, vr: CS, vm: 1}
  PlanningInputInformationSequence: {tag: "(3010,0076)", name: Planning Input Information Sequence, vr: SQ, vm: 1}
  TreatmentSite: {tag: "(3010,0077)", name: Treatment Site, vr: LO, vm: 1}
  TreatmentSiteCodeSequence: {tag: "(3010,0078)", name: Treatment Site Code Sequence, vr: SQ, vm: 1}
  FractionPatternSequence: {tag: "(3010,0079)", name: Fraction Pattern Sequence, vr: SQ, vm: 1}
  TreatmentTechniqueNotes: {tag: "(3010,007A)", name: Treatment Technique Notes, vr: UT, vm: 1}
  PrescriptionNotes: {tag: "(3010,007B)", name: Prescription Notes, vr: UT, vm: 1}
  NumberOfIntervalFractions: {tag: "(3010,007C)", name: Number of Interval Fractions, vr: IS, vm: 1}
  NumberOfFractions: {tag: "(3010,007D)", name: Number of Fractions, vr: US, vm: 1}
  IntendedDeliveryDuration: {tag: "(3010,007E)", name: Intended Delivery Duration, vr: US, vm: 1}
  FractionationNotes: {tag: "(3010,007F)", name: Fractionation Notes, vr: UT, vm: 1}
  RTTreatmentTechniqueCodeSequence: {tag: "(3010,0080)", name: RT Treatment Technique Code Sequence, vr: SQ, vm: 1}
  PrescriptionNotesSequence: {tag: "(3010,0081)", name: Prescription Notes Sequence, vr: SQ, vm: 1}
  FractionBasedRelationshipSequence: {tag: "(3010,0082)", name: Fraction-Based Relationship Sequence, vr: SQ, vm: 1}
  FractionBasedRelationshipIntervalAnchor: {tag: "(3010,0083)", name: Fraction-Based Relationship Interval Anchor, vr: CS, vm: 1}
  MinimumHoursBetweenFractions: {tag: "(3010,0084)", name: Minimum Hours between Fractions, vr: FD, vm: 1}
  IntendedFractionStartTime: {tag: "(3010,0085)", name: Intended Fraction Start Time, vr: TM, vm: 1-n}
  IntendedStartDayOfWeek: {tag: "(3010,0086)", name: Intended Start Day of Week, vr: LT, vm: 1}
  WeekdayFractionPatternSequence: {tag: "(3010,0087)", name: Weekday Fraction Pattern Sequence, vr: SQ, vm: 1}
  DeliveryTimeStructureCodeSequence: {tag: "(3010,0088)", name: Delivery Time Structure Code Sequence, vr: SQ, vm: 1}
  TreatmentSiteModifierCodeSequence: {tag: "(3010,0089)", name: Treatment Site Modifier Code Sequence, vr: SQ, vm: 1}
  RoboticBaseLocationIndicator: {tag: "(3010,0090)", name: Robotic Base Location Indicator, vr: CS, vm: 1, retired: true}
  RoboticPathNodeSetCodeSequence: {tag: "(3010,0091)", name: Robotic Path Node Set Code Sequence, vr: SQ, vm: 1}
  RoboticNodeIdentifier: {tag: "(3010,0092)", name: Robotic Node Identifier, vr: UL, vm: 1}
  RTTreatmentSourceCoordinates: {tag: "(3010,0093)", name: RT Treatment Source Coordinates, vr: FD, vm: 3}
  RadiationSourceCoordinateSystemYawAngle: {tag: "(3010,0094)", name: Radiation Source Coordinate SystemYaw Angle, vr: FD, vm: 1}
  RadiationSourceCoordinateSystemRollAngle: {tag: "(3010,0095)", name: Radiation Source Coordinate SystemRoll Angle, vr: FD, vm: 1}
  RadiationSourceCoordinateSystemPitchAngle: {tag: "(3010,0096)", name: Radiation Source Coordinate System Pitch Angle, vr: FD, vm: 1}
  RoboticPathControlPointSequence: {tag: "(3010,0097)", name: Robotic Path Control Point Sequence, vr: SQ, vm: 1}
  TomotherapeuticControlPointSequence: {tag: "(3010,0098)", name: Tomotherapeutic Control Point Sequence, vr: SQ, vm: 1}
  TomotherapeuticLeafOpenDurations: {tag: "(3010,0099)", name: Tomotherapeutic Leaf Open Durations, vr: FD, vm: 1-n}
  TomotherapeuticLeafInitialClosedDurations: {tag: "(3010,009A)", name: Tomotherapeutic Leaf Initial Closed Durations, vr: FD, vm: 1-n}
  ConceptualVolumeIdentificationSequence: {tag: "(3010,00A0)", name: Conceptual Volume Identification Sequence, vr: SQ, vm: 1}
  Arbitrary: {tag: "(4000,0010)", name: Arbitrary, vr: LT, vm: 1, retired: true}
  TextComments: {tag: "(4000,4000)", name: Text Comments, vr: LT, vm: 1, retired: true}
  ResultsID: {tag: "(4008,0040)", name: Results ID, vr: SH, vm: 1, retired: true}
  ResultsIDIssuer: {tag: "(4008,0042)", name: Results ID Issuer, vr: LO, vm: 1, retired: true}
  ReferencedInterpretationSequence: {tag: "(4008,0050)", name: Referenced Interpretation Sequence, vr: SQ, vm: 1, retired: true}
  ReportProductionStatusTrial: {tag: "(4008,00FF)", name: Report Production Status (Trial), vr: CS, vm: 1, retired: true}
  InterpretationRecordedDate: {tag: "(4008,0100)", name: Interpretation Recorded Date, vr: DA, vm: 1, retired: true}
  InterpretationRecordedTime: {tag: "(4008,0101)", name: Interpretation Recorded Time, vr: TM, vm: 1, retired: true}
  InterpretationRecorder: {tag: "(4008,0102)", name: Interpretation Recorder, vr: PN, vm: 1, retired: true}
  ReferenceToRecordedSound: {tag: "(4008,0103)", name: Reference to Recorded Sound, vr: LO, vm: 1, retired: true}
  InterpretationTranscriptionDate: {tag: "(4008,0108)", name: Interpretation Transcription Date, vr: DA, vm: 1, retired: true}
  InterpretationTranscriptionTime: {tag: "(4008,0109)", name: Interpretation Transcription Time, vr: TM, vm: 1, retired: true}
  InterpretationTranscriber: {tag: "(4008,010A)", name: Interpretation Transcriber, vr: PN, vm: 1, retired: true}
  InterpretationText: {tag: "(4008,010B)", name: Interpretation Text, vr: ST, vm: 1, retired: true}
  InterpretationAuthor: {tag: "(4008,010C)", name: Interpretation Author, vr: PN, vm: 1, retired: true}
  InterpretationApproverSequence: {tag: "(4008,0111)", name: Interpretation Approver Sequence, vr: SQ, vm: 1, retired: true}
  InterpretationApprovalDate: {tag: "(4008,0112)", name: Interpretation Approval Date, vr: DA, vm: 1, retired: true}
  InterpretationApprovalTime: {tag: "(4008,0113)", name: Interpretation Approval Time, vr: TM, vm: 1, retired: true}
  PhysicianApprovingInterpretation: {tag: "(4008,0114)", name: Physician Approving Interpretation, vr: PN, vm: 1, retired: true}
  InterpretationDiagnosisDescription: {tag: "(4008,0115)", name: Interpretation Diagnosis Description, vr: LT, vm: 1, retired: true}
  InterpretationDiagnosisCodeSequence: {tag: "(4008,0117)", name: Interpretation Diagnosis Code Sequence, vr: SQ, vm: 1, retired: true}
  ResultsDistributionListSequence: {tag: "(4008,0118)", name: Results Distribution List Sequence, vr: SQ, vm: 1, retired: true}
  DistributionName: {tag: "(4008,0119)", name: Distribution Name, vr: PN, vm: 1, retired: true}
  DistributionAddress: {tag: "(4008,011A)", name: Distribution Address, vr: LO, vm: 1, retired: true}
  InterpretationID: {tag: "(4008,0200)", name: Interpretation ID, vr: SH, vm: 1, retired: true}
  InterpretationIDIssuer: {tag: "(4008,0202)", name: Interpretation ID Issuer, vr: LO, vm: 1, retired: true}
  InterpretationTypeID: {tag: "(4008,0210)", name: Interpretation Type ID, vr: CS, vm: 1, retired: true}
  InterpretationStatusID: {tag: "(4008,0212)", name: Interpretation Status ID, vr: CS, vm: 1, retired: true}
  Impressions: {tag: "(4008,0300)", name: Impressions, vr: ST, vm: 1, retired: true}
  ResultsComments: {tag: "(4008,4000)", name: Results Comments, vr: ST, vm: 1, retired: true}
  LowEnergyDetectors: {tag: "(4010,0001)", name: Low Energy Detectors, vr: CS, vm: 1}
  HighEnergyDetectors: {tag: "(4010,0002)", name: High Energy Detectors, vr: CS, vm: 1}
  DetectorGeometrySequence: {tag: "(4010,0004)", name: Detector Geometry Sequence, vr: SQ, vm: 1}
  ThreatROIVoxelSequence: {tag: "(4010,1001)", name: Threat ROI Voxel Sequence, vr: SQ, vm: 1}
  ThreatROIBase: {tag: "(4010,1004)", name: Threat ROI Base, vr: FL, vm: 3}
  ThreatROIExtents: {tag: "(4010,1005)", name: Threat ROI Extents, vr: FL, vm: 3}
  ThreatROIBitmap: {tag: "(4010,1006)", name: Threat ROI Bitmap, vr: OB, vm: 1}
  RouteSegmentID: {tag: "(4010,1007)", name: Route Segment ID, vr: SH, vm: 1}
  GantryType: {tag: "(4010,1008)", name: Gantry Type, vr: CS, vm: 1}
  OOIOwnerType: {tag: "(4010,1009)", name: OOI Owner Type, vr: CS, vm: 1}
  RouteSegmentSequence: {tag: "(4010,100A)", name: Route Segment Sequence, vr: SQ, vm: 1}
  PotentialThreatObjectID: {tag: "(4010,1010)", name: Potential Threat Object ID, vr: US, vm: 1}
  ThreatSequence: {tag: "(4010,1011)", name: Threat Sequence, vr: SQ, vm: 1}
  ThreatCategory: {tag: "(4010,1012)", name: Threat Category, vr: CS, vm: 1}
  ThreatCategoryDescription: {tag: "(4010,1013)", name: Threat Category Description, vr: LT, vm: 1}
  ATDAbilityAssessment: {tag: "(4010,1014)", name: ATD Ability Assessment, vr: CS, vm: 1}
  ATDAssessmentFlag: {tag: "(4010,1015)", name: ATD Assessment Flag, vr: CS, vm: 1}
  ATDAssessmentProbability: {tag: "(4010,1016)", name: ATD Assessment Probability, vr: FL, vm: 1}
  Mass: {tag: "(4010,1017)", name: Mass, vr: FL, vm: 1}
  Density: {tag: "(4010,1018)", name: Density, vr: FL, vm: 1}
  ZEffective: {tag: "(4010,1019)", name: Z Effective, vr: FL, vm: 1}
  BoardingPassID: {tag: "(4010,101A)", name: Boarding Pass ID, vr: SH, vm: 1}
  CenterOfMass: {tag: "(4010,101B)", name: Center of Mass, vr: FL, vm: 3}
  CenterOfPTO: {tag: "(4010,101C)", name: Center of PTO, vr: FL, vm: 3}
  BoundingPolygon: {tag: "(4010,101D)", name: Bounding Polygon, vr: FL, vm: 6-n}
  RouteSegmentStartLocationID: {tag: "(4010,101E)", name: Route Segment Start Location ID, vr: SH, vm: 1}
  RouteSegmentEndLocationID: {tag: "(4010,101F)", name: Route Segment End Location ID, vr: SH, vm: 1}
  RouteSegmentLocationIDType: {tag: "(4010,1020)", name: Route Segment Location ID Type, vr: CS, vm: 1}
  AbortReason: {tag: "(4010,1021)", name: Abort Reason, vr: CS, vm: 1-n}
  VolumeOfPTO: {tag: "(4010,1023)", name: Volume of PTO, vr: FL, vm: 1}
  AbortFlag: {tag: "(4010,1024)", name: Abort Flag, vr: CS, vm: 1}
  RouteSegmentStartTime: {tag: "(4010,1025)", name: Route Segment Start Time, vr: DT, vm: 1}
  RouteSegmentEndTime: {tag: "(4010,1026)", name: Route Segment End Time, vr: DT, vm: 1}
  TDRType: {tag: "(4010,1027)", name: TDR Type, vr: CS, vm: 1}
  InternationalRouteSegment: {tag: "(4010,1028)", name: International Route Segment, vr: CS, vm: 1}
  ThreatDetectionAlgorithmAndVersion: {tag: "(4010,1029)", name: Threat Detection Algorithm and Version, vr: LO, vm: 1-n}
  AssignedLocation: {tag: "(4010,102A)", name: Assigned Location, vr: SH, vm: 1}
  AlarmDecisionTime: {tag: "(4010,102B)", name: Alarm Decision Time, vr: DT, vm: 1}
  AlarmDecision: {tag: "(4010,1031)", name: Alarm Decision, vr: CS, vm: 1}
  NumberOfTotalObjects: {tag: "(4010,1033)", name: Number of Total Objects, vr: US, vm: 1}
  NumberOfAlarmObjects: {tag: "(4010,1034)", name: Number of Alarm Objects, vr: US, vm: 1}
  PTORepresentationSequence: {tag: "(4010,1037)", name: PTO Representation Sequence, vr: SQ, vm: 1}
  ATDAssessmentSequence: {tag: "(4010,1038)", name: ATD Assessment Sequence, vr: SQ, vm: 1}
  TIPType: {tag: "(4010,1039)", name: TIP Type, vr: CS, vm: 1}
  DICOSVersion: {tag: "(4010,103A)", name: DICOS Version, vr: CS, vm: 1}
  OOIOwnerCreationTime: {tag: "(4010,1041)", name: OOI Owner Creation Time, vr: DT, vm: 1}
  OOIType: {tag: "(4010,1042)", name: OOI Type, vr: CS, vm: 1}
  OOISize: {tag: "(4010,1043)", name: OOI Size, vr: FL, vm: 3}
  AcquisitionStatus: {tag: "(4010,1044)", name: Acquisition Status, vr: CS, vm: 1}
  BasisMaterialsCodeSequence: {tag: "(4010,1045)", name: Basis Materials Code Sequence, vr: SQ, vm: 1}
  PhantomType: {tag: "(4010,1046)", name: Phantom Type, vr: CS, vm: 1}
  OOIOwnerSequence: {tag: "(4010,1047)", name: OOI Owner Sequence, vr: SQ, vm: 1}
  ScanType: {tag: "(4010,1048)", name: Scan Type, vr: CS, vm: 1}
  ItineraryID: {tag: "(4010,1051)", name: Itinerary ID, vr: LO, vm: 1}
  ItineraryIDType: {tag: "(4010,1052)", name: Itinerary ID Type, vr: SH, vm: 1}
  ItineraryIDAssigningAuthority: {tag: "(4010,1053)", name: Itinerary ID Assigning Authority, vr: LO, vm: 1}
  RouteID: {tag: "(4010,1054)", name: Route ID, vr: SH, vm: 1}
  RouteIDAssigningAuthority: {tag: "(4010,1055)", name: Route ID Assigning Authority, vr: SH, vm: 1}
  InboundArrivalType: {tag: "(4010,1056)", name: Inbound Arrival Type, vr: CS, vm: 1}
  CarrierID: {tag: "(4010,1058)", name: Carrier ID, vr: SH, vm: 1}
  CarrierIDAssigningAuthority: {tag: "(4010,1059)", name: Carrier ID Assigning Authority, vr: CS, vm: 1}
  SourceOrientation: {tag: "(4010,1060)", name: Source Orientation, vr: FL, vm: 3}
  SourcePosition: {tag: "(4010,1061)", name: Source Position, vr: FL, vm: 3}
  BeltHeight: {tag: "(4010,1062)", name: Belt Height, vr: FL, vm: 1}
  AlgorithmRoutingCodeSequence: {tag: "(4010,1064)", name: Algorithm Routing Code Sequence, vr: SQ, vm: 1}
  TransportClassification: {tag: "(4010,1067)", name: Transport Classification, vr: CS, vm: 1}
  OOITypeDescriptor: {tag: "(4010,1068)", name: OOI Type Descriptor, vr: LT, vm: 1}
  TotalProcessingTime: {tag: "(4010,1069)", name: Total Processing Time, vr: FL, vm: 1}
  DetectorCalibrationData: {tag: "(4010,106C)", name: Detector Calibration Data, vr: OB, vm: 1}
  AdditionalScreeningPerformed: {tag: "(4010,106D)", name: Additional Screening Performed, vr: CS, vm: 1}
  AdditionalInspectionSelectionCriteria: {tag: "(4010,106E)", name: Additional Inspection Selection Criteria, vr: CS, vm: 1}
  AdditionalInspectionMethodSequence: {tag: "(4010,106F)", name: Additional Inspection Method Sequence, vr: SQ, vm: 1}
  AITDeviceType: {tag: "(4010,1070)", name: AIT Device Type, vr: CS, vm: 1}
  QRMeasurementsSequence: {tag: "(4010,1071)", name: QR Measurements Sequence, vr: SQ, vm: 1}
  TargetMaterialSequence: {tag: "(4010,1072)", name: Target Material Sequence, vr: SQ, vm: 1}
  SNRThreshold: {tag: "(4010,1073)", name: SNR Threshold, vr: FD, vm: 1}
  ImageScaleRepresentation: {tag: "(4010,1075)", name: Image Scale Representation, vr: DS, vm: 1}
  ReferencedPTOSequence: {tag: "(4010,1076)", name: Referenced PTO Sequence, vr: SQ, vm: 1}
  ReferencedTDRInstanceSequence: {tag: "(4010,1077)", name: Referenced TDR Instance Sequence, vr: SQ, vm: 1}
  PTOLocationDescription: {tag: "(4010,1078)", name: PTO Location Description, vr: ST, vm: 1}
  AnomalyLocatorIndicatorSequence: {tag: "(4010,1079)", name: Anomaly Locator Indicator Sequence, vr: SQ, vm: 1}
  AnomalyLocatorIndicator: {tag: "(4010,107A)", name: Anomaly Locator Indicator, vr: FL, vm: 3}
  PTORegionSequence: {tag: "(4010,107B)", name: PTO Region Sequence, vr: SQ, vm: 1}
  InspectionSelectionCriteria: {tag: "(4010,107C)", name: Inspection Selection Criteria, vr: CS, vm: 1}
  SecondaryInspectionMethodSequence: {tag: "(4010,107D)", name: Secondary Inspection Method Sequence, vr: SQ, vm: 1}
  PRCSToRCSOrientation: {tag: "(4010,107E)", name: PRCS to RCS Orientation, vr: DS, vm: 6}
  MACParametersSequence: {tag: "(4FFE,0001)", name: MAC Parameters Sequence, vr: SQ, vm: 1}
  CurveDimensions: {tag: "(50xx,0005)", name: Curve Dimensions, vr: US, vm: 1, retired: true}
  NumberOfPoints: {tag: "(50xx,0010)", name: Number of Points, vr: US, vm: 1, retired: true}
  TypeOfData: {tag: "(50xx,0020)", name: Type of Data, vr: CS, vm: 1, retired: true}
  CurveDescription: {tag: "(50xx,0022)", name: Curve Description, vr: LO, vm: 1, retired: true}
  AxisUnits: {tag: "(50xx,0030)", name: Axis Units, vr: SH, vm: 1-n, retired: true}
  AxisLabels: {tag: "(50xx,0040)", name: Axis Labels, vr: SH, vm: 1-n, retired: true}
  DataValueRepresentation: {tag: "(50xx,0103)", name: Data Value Representation, vr: US, vm: 1, retired: true}
  MinimumCoordinateValue: {tag: "(50xx,0104)", name: Minimum Coordinate Value, vr: US, vm: 1-n, retired: true}
  MaximumCoordinateValue: {tag: "(50xx,0105)", name: Maximum Coordinate Value, vr: US, vm: 1-n, retired: true}
  CurveRange: {tag: "(50xx,0106)", name: Curve Range, vr: SH, vm: 1-n, retired: true}
  CurveDataDescriptor: {tag: "(50xx,0110)", name: Curve Data Descriptor, vr: US, vm: 1-n, retired: true}
  CoordinateStartValue: {tag: "(50xx,0112)", name: Coordinate Start Value, vr: US, vm: 1-n, retired: true}
  CoordinateStepValue: {tag: "(50xx,0114)", name: Coordinate Step Value, vr: US, vm: 1-n, retired: true}
  CurveActivationLayer: {tag: "(50xx,1001)", name: Curve Activation Layer, vr: CS, vm: 1, retired: true}
  AudioType: {tag: "(50xx,2000)", name: Audio Type, vr: US, vm: 1, retired: true}
  AudioSampleFormat: {tag: "(50xx,2002)", name: Audio Sample Format, vr: US, vm: 1, retired: true}
  NumberOfChannels: {tag: "(50xx,2004)", name: Number of Channels, vr: US, vm: 1, retired: true}
  NumberOfSamples: {tag: "(50xx,2006)", name: Number of Samples, vr: UL, vm: 1, retired: true}
  SampleRate: {tag: "(50xx,2008)", name: Sample Rate, vr: UL, vm: 1, retired: true}
  TotalTime: {tag: "(50xx,200A)", name: Total Time, vr: UL, vm: 1, retired: true}
  AudioSampleData: {tag: "(50xx,200C)", name: Audio Sample Data, vr: OB or OW, vm: 1, retired: true}
  AudioComments: {tag: "(50xx,200E)", name: Audio Comments, vr: LT, vm: 1, retired: true}
  CurveLabel: {tag: "(50xx,2500)", name: Curve Label, vr: LO, vm: 1, retired: true}
  CurveReferencedOverlaySequence: {tag: "(50xx,2600)", name: Curve Referenced Overlay Sequence, vr: SQ, vm: 1, retired: true}
  CurveReferencedOverlayGroup: {tag: "(50xx,2610)", name: Curve Referenced Overlay Group, vr: US, vm: 1, retired: true}
  CurveData: {tag: "(50xx,3000)", name: Curve Data, vr: OB or OW, vm: 1, retired: true}
  SharedFunctionalGroupsSequence: {tag: "(5200,9229)", name: Shared Functional Groups Sequence, vr: SQ, vm: 1}
  PerFrameFunctionalGroupsSequence: {tag: "(5200,9230)", name: Per-Frame Functional Groups Sequence, vr: SQ, vm: 1}
  WaveformSequence: {tag: "(5400,0100)", name: Waveform Sequence, vr: SQ, vm: 1}
  ChannelMinimumValue: {tag: "(5400,0110)", name: Channel Minimum Value, vr: OB or OW, vm: 1}
  ChannelMaximumValue: {tag: "(5400,0112)", name: Channel Maximum Value, vr: OB or OW, vm: 1}
  WaveformBitsAllocated: {tag: "(5400,1004)", name: Waveform Bits Allocated, vr: US, vm: 1}
  WaveformSampleInterpretation: {tag: "(5400,1006)", name: Waveform Sample Interpretation, vr: CS, vm: 1}
  WaveformPaddingValue: {tag: "(5400,100A)", name: Waveform Padding Value, vr: OB or OW, vm: 1}
  WaveformData: {tag: "(5400,1010)", name: Waveform Data, vr: OB or OW, vm: 1}
  FirstOrderPhaseCorrectionAngle: {tag: "(5600,0010)", name: First Order Phase Correction Angle, vr: OF, vm: 1}
  SpectroscopyData: {tag: "(5600,0020)", name: Spectroscopy Data, vr: OF, vm: 1}
  OverlayRows: {tag: "(60xx,0010)", name: Overlay Rows, vr: US, vm: 1}
  OverlayColumns: {tag: "(60xx,0011)", name: Overlay Columns, vr: US, vm: 1}
  OverlayPlanes: {tag: "(60xx,0012)", name: Overlay Planes, vr: US, vm: 1, retired: true}
  NumberOfFramesInOverlay: {tag: "(60xx,0015)", name: Number of Frames in Overlay, vr: IS, vm: 1}
  OverlayDescription: {tag: "(60xx,0022)", name: Overlay Description, vr: LO, vm: 1}
  OverlayType: {tag: "(60xx,0040)", name: Overlay Type, vr: CS, vm: 1}
  OverlaySubtype: {tag: "(60xx,0045)", name: Overlay Subtype, vr: LO, vm: 1}
  OverlayOrigin: {tag: "(60xx,0050)", name: Overlay Origin, vr: SS, vm: 2}
  ImageFrameOrigin: {tag: "(60xx,0051)", name: Image Frame Origin, vr: US, vm: 1}
  OverlayPlaneOrigin: {tag: "(60xx,0052)", name: Overlay Plane Origin, vr: US, vm: 1, retired: true}
  OverlayCompressionCode: {tag: "(60xx,0060)", name: Overlay Compression Code, vr: CS, vm: 1, retired: true}
  OverlayCompressionOriginator: {tag: "(60xx,0061)", name: Overlay Compression Originator, vr: SH, vm: 1, retired: true}
  OverlayCompressionLabel: {tag: "(60xx,0062)", name: Overlay Compression Label, vr: SH, vm: 1, retired: true}
  OverlayCompressionDescription: {tag: "(60xx,0063)", name: Overlay Compression Description, vr: CS, vm: 1, retired: true}
  OverlayCompressionStepPointers: {tag: "(60xx,0066)", name: Overlay Compression Step Pointers, vr: AT, vm: 1-n, retired: true}
  OverlayRepeatInterval: {tag: "(60xx,0068)", name: Overlay Repeat Interval, vr: US, vm: 1, retired: true}
  OverlayBitsGrouped: {tag: "(60xx,0069)", name: Overlay Bits Grouped, vr: US, vm: 1, retired: true}
  OverlayBitsAllocated: {tag: "(60xx,0100)", name: Overlay Bits Allocated, vr: US, vm: 1}
  OverlayBitPosition: {tag: "(60xx,0102)", name: Overlay Bit Position, vr: US, vm: 1}
  OverlayFormat: {tag: "(60xx,0110)", name: Overlay Format, vr: CS, vm: 1, retired: true}
  OverlayLocation: {tag: "(60xx,0200)", name: Overlay Location, vr: US, vm: 1, retired: true}
  OverlayCodeLabel: {tag: "(60xx,0800)", name: Overlay Code Label, vr: CS, vm: 1-n, retired: true}
  OverlayNumberOfTables: {tag: "(60xx,0802)", name: Overlay Number of Tables, vr: US, vm: 1, retired: true}
  OverlayCodeTableLocation: {tag: "(60xx,0803)", name: Overlay Code Table Location, vr: AT, vm: 1-n, retired: true}
  OverlayBitsForCodeWord: {tag: "(60xx,0804)", name: Overlay Bits For Code Word, vr: US, vm: 1, retired: true}
  OverlayActivationLayer: {tag: "(60xx,1001)", name: Overlay Activation Layer, vr: CS, vm: 1}
  OverlayDescriptorGray: {tag: "(60xx,1100)", name: Overlay Descriptor - Gray, vr: US, vm: 1, retired: true}
  OverlayDescriptorRed: {tag: "(60xx,1101)", name: Overlay Descriptor - Red, vr: US, vm: 1, retired: true}
  OverlayDescriptorGreen: {tag: "(60xx,1102)", name: Overlay Descriptor - Green, vr: US, vm: 1, retired: true}
  OverlayDescriptorBlue: {tag: "(60xx,1103)", name: Overlay Descriptor - Blue, vr: US, vm: 1, retired: true}
  OverlaysGray: {tag: "(60xx,1200)", name: Overlays - Gray, vr: US, vm: 1-n, retired: true}
  OverlaysRed: {tag: "(60xx,1201)", name: Overlays - Red, vr: US, vm: 1-n, retired: true}
  OverlaysGreen: {tag: "(60xx,1202)", name: Overlays - Green, vr: US, vm: 1-n, retired: true}
  OverlaysBlue: {tag: "(60xx,1203)", name: Overlays - Blue, vr: US, vm: 1-n, retired: true}
  ROIArea: {tag: "(60xx,1301)", name: ROI Area, vr: IS, vm: 1}
  ROIMean: {tag: "(60xx,1302)", name: ROI Mean, vr: DS, vm: 1}
  ROIStandardDeviation: {tag: "(60xx,1303)", name: ROI Standard Deviation, vr: DS, vm: 1}
  OverlayLabel: {tag: "(60xx,1500)", name: Overlay Label, vr: LO, vm: 1}
  OverlayData: {tag: "(60xx,3000)", name: Overlay Data, vr: OB or OW, vm: 1}
  OverlayComments: {tag: "(60xx,4000)", name: Overlay Comments, vr: LT, vm: 1, retired: true}
  ExtendedOffsetTable: {tag: "(7FE0,0001)", name: Extended Offset Table, vr: OV, vm: 1}
  ExtendedOffsetTableLengths: {tag: "(7FE0,0002)", name: Extended Offset Table Lengths, vr: OV, vm: 1}
  EncapsulatedPixelDataValueTotalLength: {tag: "(7FE0,0003)", name: Encapsulated Pixel Data Value Total Length, vr: UV, vm: 1}
  FloatPixelData: {tag: "(7FE0,0008)", name: Float Pixel Data, vr: OF, vm: 1}
  DoubleFloatPixelData: {tag: "(7FE0,0009)", name: Double Float Pixel Data, vr: OD, vm: 1}
  PixelData: {tag: "(7FE0,0010)", name: Pixel Data, vr: OB or OW, vm: 1}
  CoefficientsSDVN: {tag: "(7FE0,0020)", name: Coefficients SDVN, vr: OW, vm: 1, retired: true}
  CoefficientsSDHN: {tag: "(7FE0,0030)", name: Coefficients SDHN, vr: OW, vm: 1, retired: true}
  CoefficientsSDDN: {tag: "(7FE0,0040)", name: Coefficients SDDN, vr: OW, vm: 1, retired: true}
  VariablePixelData: {tag: "(7Fxx,0010)", name: Variable Pixel Data, vr: OB or OW, vm: 1, retired: true}
  VariableNextDataGroup: {tag: "(7Fxx,0011)", name: Variable Next Data Group, vr: US, vm: 1, retired: true}
  VariableCoefficientsSDVN: {tag: "(7Fxx,0020)", name: Variable Coefficients SDVN, vr: OW, vm: 1, retired: true}
  VariableCoefficientsSDHN: {tag: "(7Fxx,0030)", name: Variable Coefficients SDHN, vr: OW, vm: 1, retired: true}
  VariableCoefficientsSDDN: {tag: "(7Fxx,0040)", name: Variable Coefficients SDDN, vr: OW, vm: 1, retired: true}
  DigitalSignaturesSequence: {tag: "(FFFA,FFFA)", name: Digital Signatures Sequence, vr: SQ, vm: 1}
  DataSetTrailingPadding: {tag: "(FFFC,FFFC)", name: Data Set Trailing Padding, vr: OB, vm: 1}
