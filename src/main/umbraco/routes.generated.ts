// Made by `npm run umbraco:types` from the OpenAPI description of Umbraco, which is MIT licensed.

export type IPermissionPresentationModel =
  | IPermissionPresentationModelDocumentPermissionPresentationModel
  | IPermissionPresentationModelDocumentPropertyValuePermissionPresentationModel
  | IPermissionPresentationModelElementPermissionPresentationModel
  | IPermissionPresentationModelUnknownTypePermissionPresentationModel;

export interface Routes {
  'GET /server/information': {
    request: Record<string, never>;
    response: ServerInformationResponseModel;
  };
  'GET /user/current': {
    request: Record<string, never>;
    response: CurrentUserResponseModel;
  };
  'GET /language': {
    request: {
      skip?: number;
      take?: number;
    };
    response: PagedLanguageResponseModel;
  };
  'GET /data-type/{id}': {
    request: {
      id: string;
    };
    response: DataTypeResponseModel;
  };
  'GET /document-type/{id}': {
    request: {
      id: string;
    };
    response: DocumentTypeResponseModel;
  };
  'GET /document-type/{id}/allowed-children': {
    request: {
      id: string;
      parentContentKey?: string;
      skip?: number;
      take?: number;
    };
    response: PagedAllowedDocumentTypeModel;
  };
  'GET /document-type/allowed-at-root': {
    request: {
      skip?: number;
      take?: number;
    };
    response: PagedAllowedDocumentTypeModel;
  };
  'GET /document-type/{id}/blueprint': {
    request: {
      id: string;
      skip?: number;
      take?: number;
    };
    response: PagedDocumentTypeBlueprintItemResponseModel;
  };
  'GET /tree/document-blueprint/root': {
    request: {
      skip?: number;
      take?: number;
      foldersOnly?: boolean;
    };
    response: PagedDocumentBlueprintTreeItemResponseModel;
  };
  'GET /tree/document-blueprint/children': {
    request: {
      parentId?: string;
      skip?: number;
      take?: number;
      foldersOnly?: boolean;
    };
    response: PagedDocumentBlueprintTreeItemResponseModel;
  };
  'GET /document-blueprint/{id}': {
    request: {
      id: string;
    };
    response: DocumentBlueprintResponseModel;
  };
  'GET /document-blueprint/{id}/scaffold': {
    request: {
      id: string;
    };
    response: DocumentBlueprintResponseModel;
  };
  'GET /tree/document/root': {
    request: {
      skip?: number;
      take?: number;
      dataTypeId?: string;
    };
    response: PagedDocumentTreeItemResponseModel;
  };
  'GET /tree/document/children': {
    request: {
      parentId?: string;
      skip?: number;
      take?: number;
      dataTypeId?: string;
    };
    response: PagedDocumentTreeItemResponseModel;
  };
  'GET /document/{id}': {
    request: {
      id: string;
    };
    response: DocumentResponseModel;
  };
  'POST /document': {
    request: {
      body: CreateDocumentRequestModel;
    };
    response: undefined;
  };
  'POST /document/validate': {
    request: {
      body: CreateDocumentRequestModel;
    };
    response: undefined;
  };
  'PUT /document/{id}': {
    request: {
      id: string;
      body: UpdateDocumentRequestModel;
    };
    response: undefined;
  };
  'PUT /document/{id}/validate': {
    request: {
      id: string;
      body: ValidateUpdateDocumentRequestModel;
    };
    response: undefined;
  };
  'PUT /document/{id}/publish': {
    request: {
      id: string;
      body: PublishDocumentRequestModel;
    };
    response: undefined;
  };
  'PUT /document/{id}/unpublish': {
    request: {
      id: string;
      body: UnpublishDocumentRequestModel;
    };
    response: undefined;
  };
  'PUT /document/{id}/move-to-recycle-bin': {
    request: {
      id: string;
    };
    response: undefined;
  };
  'GET /tree/media/root': {
    request: {
      skip?: number;
      take?: number;
      dataTypeId?: string;
    };
    response: PagedMediaTreeItemResponseModel;
  };
  'GET /tree/media/children': {
    request: {
      parentId?: string;
      skip?: number;
      take?: number;
      dataTypeId?: string;
    };
    response: PagedMediaTreeItemResponseModel;
  };
  'GET /item/media-type/folders': {
    request: {
      skip?: number;
      take?: number;
    };
    response: PagedModelMediaTypeItemResponseModel;
  };
  'GET /item/media-type/allowed': {
    request: {
      fileExtension?: string;
      skip?: number;
      take?: number;
    };
    response: PagedModelAllowedMediaTypeItemResponseModel;
  };
  'POST /temporary-file': {
    request: {
      body: FormData;
    };
    response: undefined;
  };
  'GET /media/{id}': {
    request: {
      id: string;
    };
    response: MediaResponseModel;
  };
  'POST /media': {
    request: {
      body: CreateMediaRequestModel;
    };
    response: undefined;
  };
}
export interface ServerInformationResponseModel {
  version: string;
  assemblyVersion: string;
  baseUtcOffset: string;
  runtimeMode: 'BackofficeDevelopment' | 'Development' | 'Production';
}
export interface CurrentUserResponseModel {
  id: string;
  languageIsoCode: null | string;
  documentStartNodeIds: ReferenceByIdModel[];
  hasDocumentRootAccess: boolean;
  mediaStartNodeIds: ReferenceByIdModel[];
  hasMediaRootAccess: boolean;
  elementStartNodeIds: ReferenceByIdModel[];
  hasElementRootAccess: boolean;
  avatarUrls: string[];
  languages: string[];
  hasAccessToAllLanguages: boolean;
  hasAccessToSensitiveData: boolean;
  fallbackPermissions: string[];
  permissions: IPermissionPresentationModel[];
  allowedSections: string[];
  isAdmin: boolean;
  email: string;
  userName: string;
  name: string;
  userGroupIds: ReferenceByIdModel[];
}
export interface ReferenceByIdModel {
  id: string;
}
export interface IPermissionPresentationModelDocumentPermissionPresentationModel {
  $type: 'DocumentPermissionPresentationModel';
  document: ReferenceByIdModel;
  verbs: string[];
}
export interface IPermissionPresentationModelDocumentPropertyValuePermissionPresentationModel {
  $type: 'DocumentPropertyValuePermissionPresentationModel';
  documentType: ReferenceByIdModel;
  propertyType: ReferenceByIdModel;
  verbs: string[];
}
export interface IPermissionPresentationModelElementPermissionPresentationModel {
  $type: 'ElementPermissionPresentationModel';
  element: ReferenceByIdModel;
  verbs: string[];
}
export interface IPermissionPresentationModelUnknownTypePermissionPresentationModel {
  $type: 'UnknownTypePermissionPresentationModel';
  verbs: string[];
  context: string;
}
export interface PagedLanguageResponseModel {
  total: number;
  items: LanguageResponseModel[];
  minItems?: 0;
}
export interface LanguageResponseModel {
  isoCode: string;
  name: string;
  isDefault: boolean;
  isMandatory: boolean;
  fallbackIsoCode?: null | string;
}
export interface DataTypeResponseModel {
  id: string;
  isDeletable: boolean;
  canIgnoreStartNodes: boolean;
  name: string;
  editorAlias: string;
  editorUiAlias: string;
  values: DataTypePropertyPresentationModel[];
}
export interface DataTypePropertyPresentationModel {
  alias: string;
  value?: unknown;
}
export interface DocumentTypeResponseModel {
  allowedTemplates: ReferenceByIdModel[];
  defaultTemplate?: null | ReferenceByIdModel;
  cleanup: DocumentTypeCleanupModel;
  allowedDocumentTypes: DocumentTypeSortModel[];
  compositions: DocumentTypeCompositionModel[];
  id: string;
  alias: string;
  name: string;
  description?: null | string;
  icon: string;
  allowedAsRoot: boolean;
  variesByCulture: boolean;
  variesBySegment: boolean;
  collection?: null | ReferenceByIdModel;
  isElement: boolean;
  allowedInLibrary: boolean;
  properties: DocumentTypePropertyTypeResponseModel[];
  containers: DocumentTypePropertyTypeContainerResponseModel[];
  required?: [];
  additionalProperties?: never;
}
export interface DocumentTypeCleanupModel {
  preventCleanup: boolean;
  keepAllVersionsNewerThanDays?: null | number;
  keepLatestVersionPerDayForDays?: null | number;
}
export interface DocumentTypeSortModel {
  documentType: ReferenceByIdModel;
  sortOrder: number;
}
export interface DocumentTypeCompositionModel {
  documentType: ReferenceByIdModel;
  compositionType: 'Composition' | 'Inheritance';
}
export interface DocumentTypePropertyTypeResponseModel {
  id: string;
  container?: null | ReferenceByIdModel;
  sortOrder: number;
  alias: string;
  name: string;
  description?: null | string;
  dataType: ReferenceByIdModel;
  variesByCulture: boolean;
  variesBySegment: boolean;
  validation: PropertyTypeValidationModel;
  appearance: PropertyTypeAppearanceModel;
}
export interface PropertyTypeValidationModel {
  mandatory: boolean;
  mandatoryMessage?: null | string;
  regEx?: null | string;
  regExMessage?: null | string;
}
export interface PropertyTypeAppearanceModel {
  labelOnTop: boolean;
}
export interface DocumentTypePropertyTypeContainerResponseModel {
  id: string;
  parent?: null | ReferenceByIdModel;
  name?: null | string;
  type: string;
  sortOrder: number;
}
export interface PagedAllowedDocumentTypeModel {
  total: number;
  items: AllowedDocumentTypeModel[];
  minItems?: 0;
}
export interface AllowedDocumentTypeModel {
  id: string;
  name: string;
  description?: null | string;
  icon?: null | string;
}
export interface PagedDocumentTypeBlueprintItemResponseModel {
  total: number;
  items: DocumentTypeBlueprintItemResponseModel[];
  minItems?: 0;
}
export interface DocumentTypeBlueprintItemResponseModel {
  name: string;
  id: string;
  flags: FlagModel[];
}
export interface FlagModel {
  alias: string;
}
export interface PagedDocumentBlueprintTreeItemResponseModel {
  total: number;
  items: DocumentBlueprintTreeItemResponseModel[];
  minItems?: 0;
}
export interface DocumentBlueprintTreeItemResponseModel {
  documentType?: null | DocumentTypeReferenceResponseModel;
  variants: DocumentVariantItemResponseModel[];
  isFolder: boolean;
  noAccess: boolean;
  name: string;
  id: string;
  parent?: null | ReferenceByIdModel;
  flags: FlagModel[];
  hasChildren: boolean;
}
export interface DocumentTypeReferenceResponseModel {
  id: string;
  icon: string;
  collection?: null | ReferenceByIdModel;
}
export interface DocumentVariantItemResponseModel {
  id: string;
  flags: FlagModel[];
  state: 'NotCreated' | 'Draft' | 'Published' | 'PublishedPendingChanges' | 'Trashed';
  name: string;
  culture?: null | string;
}
export interface DocumentBlueprintResponseModel {
  documentType: DocumentTypeReferenceResponseModel;
  id: string;
  flags: FlagModel[];
  values: DocumentValueResponseModel[];
  variants: DocumentVariantResponseModel[];
}
export interface DocumentValueResponseModel {
  editorAlias: string;
  culture?: null | string;
  segment?: null | string;
  alias: string;
  value?: unknown;
}
export interface DocumentVariantResponseModel {
  id: string;
  flags: FlagModel[];
  state: 'NotCreated' | 'Draft' | 'Published' | 'PublishedPendingChanges' | 'Trashed';
  publishDate?: null | string;
  scheduledPublishDate?: null | string;
  scheduledUnpublishDate?: null | string;
  createDate: string;
  updateDate: string;
  culture?: null | string;
  segment?: null | string;
  name: string;
}
export interface PagedDocumentTreeItemResponseModel {
  total: number;
  items: DocumentTreeItemResponseModel[];
  minItems?: 0;
}
export interface DocumentTreeItemResponseModel {
  isProtected: boolean;
  ancestors: ReferenceByIdModel[];
  documentType: DocumentTypeReferenceResponseModel;
  variants: DocumentVariantItemResponseModel[];
  noAccess: boolean;
  isTrashed: boolean;
  createDate: string;
  id: string;
  parent?: null | ReferenceByIdModel;
  flags: FlagModel[];
  hasChildren: boolean;
}
export interface DocumentResponseModel {
  template?: null | ReferenceByIdModel;
  isTrashed: boolean;
  documentType: DocumentTypeReferenceResponseModel;
  id: string;
  flags: FlagModel[];
  values: DocumentValueResponseModel[];
  variants: DocumentVariantResponseModel[];
}
export interface CreateDocumentRequestModel {
  template: null | ReferenceByIdModel;
  documentType: ReferenceByIdModel;
  parent?: null | ReferenceByIdModel;
  id?: null | string;
  values: DocumentValueModel[];
  variants: DocumentVariantRequestModel[];
}
export interface DocumentValueModel {
  culture?: null | string;
  segment?: null | string;
  alias: string;
  value?: unknown;
}
export interface DocumentVariantRequestModel {
  culture?: null | string;
  segment?: null | string;
  name: string;
}
export interface UpdateDocumentRequestModel {
  template?: null | ReferenceByIdModel;
  values: DocumentValueModel[];
  variants: DocumentVariantRequestModel[];
}
export interface ValidateUpdateDocumentRequestModel {
  cultures?: null | string[];
  template?: null | ReferenceByIdModel;
  values: DocumentValueModel[];
  variants: DocumentVariantRequestModel[];
}
export interface PublishDocumentRequestModel {
  publishSchedules: CultureAndScheduleRequestModel[];
}
export interface CultureAndScheduleRequestModel {
  culture?: null | string;
  schedule?: null | ScheduleRequestModel;
}
export interface ScheduleRequestModel {
  publishTime?: null | string;
  unpublishTime?: null | string;
}
export interface UnpublishDocumentRequestModel {
  cultures?: null | string[];
}
export interface PagedMediaTreeItemResponseModel {
  total: number;
  items: MediaTreeItemResponseModel[];
  minItems?: 0;
}
export interface MediaTreeItemResponseModel {
  mediaType: MediaTypeReferenceResponseModel;
  extension?: null | string;
  variants: VariantItemResponseModel[];
  noAccess: boolean;
  isTrashed: boolean;
  createDate: string;
  id: string;
  parent?: null | ReferenceByIdModel;
  flags: FlagModel[];
  hasChildren: boolean;
}
export interface MediaTypeReferenceResponseModel {
  id: string;
  icon: string;
  collection?: null | ReferenceByIdModel;
}
export interface VariantItemResponseModel {
  name: string;
  culture?: null | string;
}
export interface PagedModelMediaTypeItemResponseModel {
  items: MediaTypeItemResponseModel[];
  total: number;
  minItems?: 0;
}
export interface MediaTypeItemResponseModel {
  icon?: null | string;
  name: string;
  id: string;
  flags: FlagModel[];
}
export interface PagedModelAllowedMediaTypeItemResponseModel {
  items: AllowedMediaTypeItemResponseModel[];
  total: number;
  minItems?: 0;
}
export interface AllowedMediaTypeItemResponseModel {
  matchedFileExtension: boolean;
  icon?: null | string;
  name: string;
  id: string;
  flags: FlagModel[];
}
export interface MediaResponseModel {
  isTrashed: boolean;
  mediaType: MediaTypeReferenceResponseModel;
  id: string;
  flags: FlagModel[];
  values: MediaValueResponseModel[];
  variants: MediaVariantResponseModel[];
}
export interface MediaValueResponseModel {
  editorAlias: string;
  culture?: null | string;
  segment?: null | string;
  alias: string;
  value?: unknown;
}
export interface MediaVariantResponseModel {
  createDate: string;
  updateDate: string;
  culture?: null | string;
  segment?: null | string;
  name: string;
}
export interface CreateMediaRequestModel {
  mediaType: ReferenceByIdModel;
  parent?: null | ReferenceByIdModel;
  id?: null | string;
  values: MediaValueModel[];
  variants: MediaVariantRequestModel[];
}
export interface MediaValueModel {
  culture?: null | string;
  segment?: null | string;
  alias: string;
  value?: unknown;
}
export interface MediaVariantRequestModel {
  culture?: null | string;
  segment?: null | string;
  name: string;
}
